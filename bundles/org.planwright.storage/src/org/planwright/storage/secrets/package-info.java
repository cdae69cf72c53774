/** The passwords of a plan, and the keys that they unlock. */
@NullMarked
package org.planwright.storage.secrets;

import org.jspecify.annotations.NullMarked;
