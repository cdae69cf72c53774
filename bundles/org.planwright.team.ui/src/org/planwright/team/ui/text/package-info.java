/** The text of this bundle. */
@NullMarked
package org.planwright.team.ui.text;

import org.jspecify.annotations.NullMarked;
