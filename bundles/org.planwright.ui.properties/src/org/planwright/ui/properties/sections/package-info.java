/** The Properties view: its page, and a section of fields for each tab. */
@NullMarked
package org.planwright.ui.properties.sections;

import org.jspecify.annotations.NullMarked;
