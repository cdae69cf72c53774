/** The one place where the bytes of a text file become characters. */
@NullMarked
package org.planwright.exchange.decoding;

import org.jspecify.annotations.NullMarked;
