/** The text of this bundle. */
@NullMarked
package org.planwright.team.text;

import org.jspecify.annotations.NullMarked;
