/** The form kit: labelled fields, single controls, dialogs and lists that all UI bundles share. */
@NullMarked
package org.planwright.ui.fields;

import org.jspecify.annotations.NullMarked;
