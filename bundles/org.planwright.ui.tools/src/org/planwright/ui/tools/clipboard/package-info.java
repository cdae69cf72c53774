/** Cut, Copy and Paste, and rows from text. */
@NullMarked
package org.planwright.ui.tools.clipboard;

import org.jspecify.annotations.NullMarked;
