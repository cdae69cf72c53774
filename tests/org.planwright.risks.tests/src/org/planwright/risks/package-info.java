/** A sample feature, which shows that one needs no change in any other bundle. */
@NullMarked
package org.planwright.risks;

import org.jspecify.annotations.NullMarked;
