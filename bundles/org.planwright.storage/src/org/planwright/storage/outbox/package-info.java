/** Keeps edits in the user's profile until the plan's file is sure to have them. */
@NullMarked
package org.planwright.storage.outbox;

import org.jspecify.annotations.NullMarked;
