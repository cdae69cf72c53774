/** The command line: the headless commands, and the arguments that open the workbench. */
@NullMarked
package org.planwright.cli;

import org.jspecify.annotations.NullMarked;
