/** Messages, and the names of elements and fields, in the user's language. */
@NullMarked
package org.planwright.core.words;

import org.jspecify.annotations.NullMarked;
