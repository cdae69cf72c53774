/** Paints a chart on a surface: grid, figures, ruler, table and what a gesture shows. */
@NullMarked
package org.planwright.chart.paint;

import org.jspecify.annotations.NullMarked;
