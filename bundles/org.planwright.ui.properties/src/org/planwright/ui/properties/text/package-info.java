/** The externalised text of this bundle. */
@NullMarked
package org.planwright.ui.properties.text;

import org.jspecify.annotations.NullMarked;
