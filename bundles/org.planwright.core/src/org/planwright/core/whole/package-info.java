/** Operations on whole plans: templates, periods and sets. */
@NullMarked
package org.planwright.core.whole;

import org.jspecify.annotations.NullMarked;
