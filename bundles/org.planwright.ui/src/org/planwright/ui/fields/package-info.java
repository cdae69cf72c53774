/** Input fields that views, pages and dialogs share. */
@NullMarked
package org.planwright.ui.fields;

import org.jspecify.annotations.NullMarked;
