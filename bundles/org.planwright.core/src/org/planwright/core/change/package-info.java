/** The one value that describes an edit: the undo step, the record in a shared file and the unit of merging. */
@NullMarked
package org.planwright.core.change;

import org.jspecify.annotations.NullMarked;
