/** Mouse and keyboard on the chart. Each drag is a small state machine that edits the plan once, at its end. */
@NullMarked
package org.planwright.chart.gestures;

import org.jspecify.annotations.NullMarked;
