/** Lines under a header, as every feature shows and prints them. */
@NullMarked
package org.planwright.sheets;

import org.jspecify.annotations.NullMarked;
