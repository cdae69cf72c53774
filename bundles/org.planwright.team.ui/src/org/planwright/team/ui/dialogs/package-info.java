/** The questions of booking. */
@NullMarked
package org.planwright.team.ui.dialogs;

import org.jspecify.annotations.NullMarked;
