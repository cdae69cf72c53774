/** Filters and sorting of rows. */
@NullMarked
package org.planwright.core.filter;

import org.jspecify.annotations.NullMarked;
