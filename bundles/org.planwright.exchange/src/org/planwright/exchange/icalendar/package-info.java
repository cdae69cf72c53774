/** iCalendar text, and schedules as its events. */
@NullMarked
package org.planwright.exchange.icalendar;

import org.jspecify.annotations.NullMarked;
