/** The pages that the Team perspective adds to the plan editor. */
@NullMarked
package org.planwright.team.ui.pages;

import org.jspecify.annotations.NullMarked;
