/** The handlers of the workbench's commands. Each gathers the selection and calls an operation. */
@NullMarked
package org.planwright.ui.commands;

import org.jspecify.annotations.NullMarked;
