/** The text of this bundle. */
@NullMarked
package org.planwright.sheets.ui.text;

import org.jspecify.annotations.NullMarked;
