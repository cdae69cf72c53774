/** The two text formats of Project Canvas. */
@NullMarked
package org.planwright.exchange.canvas;

import org.jspecify.annotations.NullMarked;
