/** An open plan: its transactions, the rules that they must keep, and undo. */
@NullMarked
package org.planwright.core.document;

import org.jspecify.annotations.NullMarked;
