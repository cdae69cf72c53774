/** The Export wizard, and the plan in a browser. */
@NullMarked
package org.planwright.ui.exchange.exports;

import org.jspecify.annotations.NullMarked;
