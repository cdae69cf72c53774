/** Tests that work the running workbench with the real mouse and keyboard, and then look at the model. */
@NullMarked
package org.planwright.ui.tests;

import org.jspecify.annotations.NullMarked;
