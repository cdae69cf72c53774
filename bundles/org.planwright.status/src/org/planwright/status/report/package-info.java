/** The status report, for screen, paper and the web. */
@NullMarked
package org.planwright.status.report;

import org.jspecify.annotations.NullMarked;
