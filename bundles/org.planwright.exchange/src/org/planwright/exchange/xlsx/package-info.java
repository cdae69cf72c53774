/** Excel workbooks, through POI. */
@NullMarked
package org.planwright.exchange.xlsx;

import org.jspecify.annotations.NullMarked;
