/** Finds members, and what they have at a time. */
@NullMarked
package org.planwright.team.agenda;

import org.jspecify.annotations.NullMarked;
