/** The pages of Preferences. */
@NullMarked
package org.planwright.ui.properties.preferences;

import org.jspecify.annotations.NullMarked;
