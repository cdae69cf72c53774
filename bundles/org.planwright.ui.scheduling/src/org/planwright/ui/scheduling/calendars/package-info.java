/** The page on which calendars and holidays are edited. */
@NullMarked
package org.planwright.ui.scheduling.calendars;

import org.jspecify.annotations.NullMarked;
