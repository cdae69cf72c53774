/** The editors of colour rules and favourite shapes. */
@NullMarked
package org.planwright.ui.properties.styles;

import org.jspecify.annotations.NullMarked;
