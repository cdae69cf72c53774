/** The Properties of members, groups, bookings and absences. */
@NullMarked
package org.planwright.team.ui.sections;

import org.jspecify.annotations.NullMarked;
