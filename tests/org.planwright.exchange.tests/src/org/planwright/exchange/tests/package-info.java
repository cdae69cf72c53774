/** Tests of the formats of other programs, on files that the tests write and on public samples. */
@NullMarked
package org.planwright.exchange.tests;

import org.jspecify.annotations.NullMarked;
