/** The product: its entry point, and the frame of its windows. */
@NullMarked
package org.planwright.app;

import org.jspecify.annotations.NullMarked;
