/** The Properties view of a plan editor: tabs of fields that edit the selection. */
@NullMarked
package org.planwright.ui.properties;

import org.jspecify.annotations.NullMarked;
