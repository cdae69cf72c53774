/** The plans that are open in this workbench: loading, saving and closing each once for all its editors. */
@NullMarked
package org.planwright.ui.plans;

import org.jspecify.annotations.NullMarked;
