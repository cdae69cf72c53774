/** Find and Replace. */
@NullMarked
package org.planwright.ui.tools.find;

import org.jspecify.annotations.NullMarked;
