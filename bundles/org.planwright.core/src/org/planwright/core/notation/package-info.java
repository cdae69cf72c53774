/** Dates, numbers and the values of fields as people read and type them. */
@NullMarked
package org.planwright.core.notation;

import org.jspecify.annotations.NullMarked;
