/** The bytes of a plan file, as {@code docs/file-format.md} describes them. Nothing here opens a file. */
@NullMarked
package org.planwright.storage.format;

import org.jspecify.annotations.NullMarked;
