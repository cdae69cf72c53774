/** Text for people. */
@NullMarked
package org.planwright.exchange.text;

import org.jspecify.annotations.NullMarked;
