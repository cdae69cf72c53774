/** The time axis: its scale, and the two tiers of the ruler above it. */
@NullMarked
package org.planwright.chart.ruler;

import org.jspecify.annotations.NullMarked;
