/** Finding and replacing text. */
@NullMarked
package org.planwright.core.find;

import org.jspecify.annotations.NullMarked;
