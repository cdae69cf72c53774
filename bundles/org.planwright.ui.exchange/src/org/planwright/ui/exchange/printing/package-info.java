/** The preview, the printer, and pages as files or on the clipboard. */
@NullMarked
package org.planwright.ui.exchange.printing;

import org.jspecify.annotations.NullMarked;
