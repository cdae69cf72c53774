/** The commands that insert, arrange and view things in the chart. */
@NullMarked
package org.planwright.ui.drawing;

import org.jspecify.annotations.NullMarked;
