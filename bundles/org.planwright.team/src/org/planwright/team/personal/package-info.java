/** What the team feature keeps in a user's personal document. */
@NullMarked
package org.planwright.team.personal;

import org.jspecify.annotations.NullMarked;
