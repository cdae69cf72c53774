/** Print settings, and the one paginator that all outputs share. */
@NullMarked
package org.planwright.publish.pages;

import org.jspecify.annotations.NullMarked;
