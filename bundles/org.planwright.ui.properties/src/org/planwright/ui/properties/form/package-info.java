/** Labelled fields that edit one thing or many, for the Properties view, pages and dialogs. */
@NullMarked
package org.planwright.ui.properties.form;

import org.jspecify.annotations.NullMarked;
