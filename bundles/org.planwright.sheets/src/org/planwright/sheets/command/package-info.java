/** The command {@code report}, and how features add to it. */
@NullMarked
package org.planwright.sheets.command;

import org.jspecify.annotations.NullMarked;
