/** How planning sits in the workbench: its perspective, the start page, and the views' pages. */
@NullMarked
package org.planwright.ui.workbench;

import org.jspecify.annotations.NullMarked;
