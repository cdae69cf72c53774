/** The work of others in the workbench: conflicts, history, and comparing two copies. */
@NullMarked
package org.planwright.ui.colleagues;

import org.jspecify.annotations.NullMarked;
