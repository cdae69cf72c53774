/** The Team perspective, with its commands and its view. */
@NullMarked
package org.planwright.team.ui.workbench;

import org.jspecify.annotations.NullMarked;
