/** The dates and slack that dependencies give. Nothing here changes a plan. */
@NullMarked
package org.planwright.core.scheduling;

import org.jspecify.annotations.NullMarked;
