/** The edits that the editor, the command line and the tests all call. Each is one undo step, or a refusal. */
@NullMarked
package org.planwright.core.edit;

import org.jspecify.annotations.NullMarked;
