/** The lines, values and column roles of a table, which know nothing of formats. */
@NullMarked
package org.planwright.exchange.table;

import org.jspecify.annotations.NullMarked;
