/** Public holidays by region. */
@NullMarked
package org.planwright.holidays;

import org.jspecify.annotations.NullMarked;
