/** The chart's externalised text. */
@NullMarked
package org.planwright.chart.text;

import org.jspecify.annotations.NullMarked;
