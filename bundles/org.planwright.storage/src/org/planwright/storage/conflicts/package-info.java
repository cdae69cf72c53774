/** The conflicts stored in a plan: putting them into words, and settling them. */
@NullMarked
package org.planwright.storage.conflicts;

import org.jspecify.annotations.NullMarked;
