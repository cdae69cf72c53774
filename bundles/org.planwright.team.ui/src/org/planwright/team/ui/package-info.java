/** The Team perspective, its commands, and what each editor keeps for it. */
@NullMarked
package org.planwright.team.ui;

import org.jspecify.annotations.NullMarked;
