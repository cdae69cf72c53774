/** One view of a plan: what it shows, and what is selected in it. Nothing here knows a widget toolkit. */
@NullMarked
package org.planwright.chart;

import org.jspecify.annotations.NullMarked;
