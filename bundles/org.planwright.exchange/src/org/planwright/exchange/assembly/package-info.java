/** Builds a plan from what a reader finds, and counts what has no place in it. */
@NullMarked
package org.planwright.exchange.assembly;

import org.jspecify.annotations.NullMarked;
