/** The Import wizard. */
@NullMarked
package org.planwright.ui.exchange.imports;

import org.jspecify.annotations.NullMarked;
