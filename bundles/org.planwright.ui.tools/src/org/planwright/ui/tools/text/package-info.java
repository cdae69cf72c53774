/** The externalised text of this bundle. */
@NullMarked
package org.planwright.ui.tools.text;

import org.jspecify.annotations.NullMarked;
