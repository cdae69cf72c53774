/** What is copied, and how it and the text of other programs are pasted. */
@NullMarked
package org.planwright.core.clipboard;

import org.jspecify.annotations.NullMarked;
