/** Text for people: message bundles, and dates as they are shown and typed. */
@NullMarked
package org.planwright.core.text;

import org.jspecify.annotations.NullMarked;
