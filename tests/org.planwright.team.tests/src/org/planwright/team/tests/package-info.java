/** Tests of members, bookings, attendance and their views. */
@NullMarked
package org.planwright.team.tests;

import org.jspecify.annotations.NullMarked;
