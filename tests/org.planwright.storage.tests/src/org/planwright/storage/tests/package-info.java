/** Tests of the plan file, on real files. */
@NullMarked
package org.planwright.storage.tests;

import org.jspecify.annotations.NullMarked;
