/** Who has a plan open, and who has it to themselves. */
@NullMarked
package org.planwright.storage.presence;

import org.jspecify.annotations.NullMarked;
