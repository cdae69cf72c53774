/** The text of this bundle. */
@NullMarked
package org.planwright.ui.scheduling.text;

import org.jspecify.annotations.NullMarked;
