/** Makes and changes bookings, and finds their clashes and free slots. */
@NullMarked
package org.planwright.team.bookings;

import org.jspecify.annotations.NullMarked;
