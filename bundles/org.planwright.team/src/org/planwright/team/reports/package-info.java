/** Tables about a team. */
@NullMarked
package org.planwright.team.reports;

import org.jspecify.annotations.NullMarked;
