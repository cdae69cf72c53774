/** What the chart is painted on, and the plain values that painting takes. Units are pixels at 96 dpi. */
@NullMarked
package org.planwright.chart.surface;

import org.jspecify.annotations.NullMarked;
