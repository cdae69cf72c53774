/** The Status and Changes pages of a project. */
@NullMarked
package org.planwright.status.ui;

import org.jspecify.annotations.NullMarked;
