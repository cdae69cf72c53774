/** Makes plans of tables with one task a line, and such tables of plans, whatever file they are in. */
@NullMarked
package org.planwright.exchange.tasks;

import org.jspecify.annotations.NullMarked;
