/** On which days something recurs, in the terms of an iCalendar RRULE. */
@NullMarked
package org.planwright.recurrence;

import org.jspecify.annotations.NullMarked;
