/** Working time: weeks, holidays, and counting in them. */
@NullMarked
package org.planwright.core.calendar;

import org.jspecify.annotations.NullMarked;
