/** Tables that features work out, to show, print or export. */
@NullMarked
package org.planwright.sheets.reports;

import org.jspecify.annotations.NullMarked;
