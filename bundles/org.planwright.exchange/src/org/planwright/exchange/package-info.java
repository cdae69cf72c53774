/** Reads and writes the files of other programs. Each format is an extension of the point {@code formats}. */
@NullMarked
package org.planwright.exchange;

import org.jspecify.annotations.NullMarked;
