/** Compares two copies of a plan, and merges them. */
@NullMarked
package org.planwright.storage.compare;

import org.jspecify.annotations.NullMarked;
