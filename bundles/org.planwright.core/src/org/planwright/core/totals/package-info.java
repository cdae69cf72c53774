/** Figures that are derived from a plan and never stored. */
@NullMarked
package org.planwright.core.totals;

import org.jspecify.annotations.NullMarked;
