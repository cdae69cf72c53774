/** The personal side of a chart: which part is in view, and what is selected. */
@NullMarked
package org.planwright.chart.view;

import org.jspecify.annotations.NullMarked;
