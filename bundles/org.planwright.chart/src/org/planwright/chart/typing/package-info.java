/** The texts that can be typed in place: where each stands, and what typing it does. */
@NullMarked
package org.planwright.chart.typing;

import org.jspecify.annotations.NullMarked;
