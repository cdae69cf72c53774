/** The chart as an SWT control: painting, scrolling, input, typing in place and what drops down from it. */
@NullMarked
package org.planwright.ui.canvas;

import org.jspecify.annotations.NullMarked;
