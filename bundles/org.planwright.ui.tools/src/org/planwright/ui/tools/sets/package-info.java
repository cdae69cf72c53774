/** Editing and refreshing plan sets. */
@NullMarked
package org.planwright.ui.tools.sets;

import org.jspecify.annotations.NullMarked;
