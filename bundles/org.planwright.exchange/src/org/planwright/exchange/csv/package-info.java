/** Tables as text with separators. */
@NullMarked
package org.planwright.exchange.csv;

import org.jspecify.annotations.NullMarked;
