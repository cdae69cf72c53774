/** Entries of attendance, and leave. */
@NullMarked
package org.planwright.team.attendance;

import org.jspecify.annotations.NullMarked;
