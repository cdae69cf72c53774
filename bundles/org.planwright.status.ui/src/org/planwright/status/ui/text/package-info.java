/** The text of this bundle. */
@NullMarked
package org.planwright.status.ui.text;

import org.jspecify.annotations.NullMarked;
