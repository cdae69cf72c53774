/** Finds an installed font for each letter. */
@NullMarked
package org.planwright.publish.fonts;

import org.jspecify.annotations.NullMarked;
