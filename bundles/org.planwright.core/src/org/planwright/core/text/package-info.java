/** Dates, numbers and the values of fields as people read and type them. */
@NullMarked
package org.planwright.core.text;

import org.jspecify.annotations.NullMarked;
