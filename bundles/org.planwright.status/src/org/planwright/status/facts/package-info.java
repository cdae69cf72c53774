/** Copies of what a plan says of its tasks, for any thread to work on. */
@NullMarked
package org.planwright.status.facts;

import org.jspecify.annotations.NullMarked;
