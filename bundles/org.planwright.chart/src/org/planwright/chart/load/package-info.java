/** The load graphs under the chart. */
@NullMarked
package org.planwright.chart.load;

import org.jspecify.annotations.NullMarked;
