/** The sentences that this bundle shows to the user. */
@NullMarked
package org.planwright.storage.text;

import org.jspecify.annotations.NullMarked;
