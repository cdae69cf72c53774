/** Lays out and paints the views of a team, for the screen and for paper. */
@NullMarked
package org.planwright.team.boards;

import org.jspecify.annotations.NullMarked;
