/** The externalised text and the icons of the user interface. */
@NullMarked
package org.planwright.ui.text;

import org.jspecify.annotations.NullMarked;
