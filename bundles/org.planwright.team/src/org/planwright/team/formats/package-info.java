/** Schedule Board's files, and bookings in iCalendar. */
@NullMarked
package org.planwright.team.formats;

import org.jspecify.annotations.NullMarked;
