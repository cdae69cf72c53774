/** One plan file on a disk: loading it, replacing it, and adding records under its lock. */
@NullMarked
package org.planwright.storage.file;

import org.jspecify.annotations.NullMarked;
