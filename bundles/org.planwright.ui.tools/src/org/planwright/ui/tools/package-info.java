/** Commands that work on many things at once: clipboard, filter, find, sort, periods, templates and plan sets. */
@NullMarked
package org.planwright.ui.tools;

import org.jspecify.annotations.NullMarked;
