/** Filters and sorting. */
@NullMarked
package org.planwright.ui.tools.filter;

import org.jspecify.annotations.NullMarked;
