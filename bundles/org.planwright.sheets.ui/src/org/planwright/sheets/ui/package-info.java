/** Editor pages that show a sheet, for any document. */
@NullMarked
package org.planwright.sheets.ui;

import org.jspecify.annotations.NullMarked;
