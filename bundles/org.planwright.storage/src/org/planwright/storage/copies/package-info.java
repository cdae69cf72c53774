/** Daily copies of a plan, in a folder beside it. */
@NullMarked
package org.planwright.storage.copies;

import org.jspecify.annotations.NullMarked;
