/** Tests of the model's values, transactions, undo and edits. */
@NullMarked
package org.planwright.core.tests;

import org.jspecify.annotations.NullMarked;
