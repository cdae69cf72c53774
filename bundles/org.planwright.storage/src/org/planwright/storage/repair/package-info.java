/** Saves what can be saved of a damaged plan file. */
@NullMarked
package org.planwright.storage.repair;

import org.jspecify.annotations.NullMarked;
