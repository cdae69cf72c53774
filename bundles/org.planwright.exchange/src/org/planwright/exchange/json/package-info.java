/** The plan as JSON, for scripts. The names of its fields are a promise to them. */
@NullMarked
package org.planwright.exchange.json;

import org.jspecify.annotations.NullMarked;
