/** Reads MS Project files through MPXJ, and checks for what that library passes over in silence. */
@NullMarked
package org.planwright.exchange.mpxj;

import org.jspecify.annotations.NullMarked;
