/** What a team adds to the command line. */
@NullMarked
package org.planwright.team.commands;

import org.jspecify.annotations.NullMarked;
