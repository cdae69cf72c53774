/** What each editor keeps for its team, which the pages, dialogs and sections build on. */
@NullMarked
package org.planwright.team.ui;

import org.jspecify.annotations.NullMarked;
