/** The command {@code status}, and the reports of this bundle. */
@NullMarked
package org.planwright.status.commands;

import org.jspecify.annotations.NullMarked;
