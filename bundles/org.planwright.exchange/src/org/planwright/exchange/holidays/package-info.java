/** Lists of holidays, as CSV and iCalendar. */
@NullMarked
package org.planwright.exchange.holidays;

import org.jspecify.annotations.NullMarked;
