/** The externalised text of this bundle. */
@NullMarked
package org.planwright.ui.drawing.text;

import org.jspecify.annotations.NullMarked;
