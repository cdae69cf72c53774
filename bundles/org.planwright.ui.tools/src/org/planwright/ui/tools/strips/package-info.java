/** What the tools add to each editor: strips above the chart, and the place of its context menu. */
@NullMarked
package org.planwright.ui.tools.strips;

import org.jspecify.annotations.NullMarked;
