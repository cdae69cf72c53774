/** The text of this bundle. */
@NullMarked
package org.planwright.status.text;

import org.jspecify.annotations.NullMarked;
