/** Immutable attribute values. Each prints as the text that plan files store, and parses it back. */
@NullMarked
package org.planwright.model.values;

import org.jspecify.annotations.NullMarked;
