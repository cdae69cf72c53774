/** The test driver: starts the workbench, finds widgets by label, sends real input and waits on conditions. */
@NullMarked
package org.planwright.ui.tests.driver;

import org.jspecify.annotations.NullMarked;
