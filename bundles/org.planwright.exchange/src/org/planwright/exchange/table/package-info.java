/** Tables with one task a line, whatever file they are in. */
@NullMarked
package org.planwright.exchange.table;

import org.jspecify.annotations.NullMarked;
