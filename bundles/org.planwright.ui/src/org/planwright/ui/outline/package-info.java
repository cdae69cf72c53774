/** The Outline view of a plan editor. */
@NullMarked
package org.planwright.ui.outline;

import org.jspecify.annotations.NullMarked;
