/** Commands and dialogs for rescheduling, baselines, load and the progress line. */
@NullMarked
package org.planwright.ui.scheduling.commands;

import org.jspecify.annotations.NullMarked;
