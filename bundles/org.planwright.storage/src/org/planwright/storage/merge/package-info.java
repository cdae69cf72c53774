/** Puts this document's waiting changes on top of what others have written, losing neither. */
@NullMarked
package org.planwright.storage.merge;

import org.jspecify.annotations.NullMarked;
