/** The text of this bundle. */
@NullMarked
package org.planwright.sheets.text;

import org.jspecify.annotations.NullMarked;
