/** The plan editor: the chart, what stands above and below it, and its ties to the workbench. */
@NullMarked
package org.planwright.ui.editor;

import org.jspecify.annotations.NullMarked;
