/** Plain questions about one element, which the rules and the scheduler share with everything above them. */
@NullMarked
package org.planwright.core.query;

import org.jspecify.annotations.NullMarked;
