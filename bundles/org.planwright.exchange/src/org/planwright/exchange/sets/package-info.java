/** Plan sets: lists of plans that open as one. */
@NullMarked
package org.planwright.exchange.sets;

import org.jspecify.annotations.NullMarked;
