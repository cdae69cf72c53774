/** The words of this bundle. */
@NullMarked
package org.planwright.ui.exchange.text;

import org.jspecify.annotations.NullMarked;
