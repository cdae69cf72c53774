/** The editor's page for what belongs to the plan as a whole. */
@NullMarked
package org.planwright.ui.properties.information;

import org.jspecify.annotations.NullMarked;
