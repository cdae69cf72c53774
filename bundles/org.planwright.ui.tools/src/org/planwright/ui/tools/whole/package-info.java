/** Moving in time, periods and templates. */
@NullMarked
package org.planwright.ui.tools.whole;

import org.jspecify.annotations.NullMarked;
