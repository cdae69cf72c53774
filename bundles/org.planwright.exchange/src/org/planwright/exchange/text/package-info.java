/** Text for people, and the decoding of text in files. */
@NullMarked
package org.planwright.exchange.text;

import org.jspecify.annotations.NullMarked;
