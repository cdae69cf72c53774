/** The words of this bundle. */
@NullMarked
package org.planwright.publish.text;

import org.jspecify.annotations.NullMarked;
