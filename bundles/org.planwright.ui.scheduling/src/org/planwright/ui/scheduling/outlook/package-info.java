/** When the plan ends and what is late: worked out in the background, and listed in views. */
@NullMarked
package org.planwright.ui.scheduling.outlook;

import org.jspecify.annotations.NullMarked;
