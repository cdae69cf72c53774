/** The chart as an SWT control: painting, scrolling, input and typing in place. */
@NullMarked
package org.planwright.ui.canvas;

import org.jspecify.annotations.NullMarked;
