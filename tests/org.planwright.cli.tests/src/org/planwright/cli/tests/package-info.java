/** Tests of the command line, in this process and as processes of the built product. */
@NullMarked
package org.planwright.cli.tests;

import org.jspecify.annotations.NullMarked;
