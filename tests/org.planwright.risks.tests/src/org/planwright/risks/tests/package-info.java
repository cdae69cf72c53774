/** What the sample feature gets without asking. */
@NullMarked
package org.planwright.risks.tests;

import org.jspecify.annotations.NullMarked;
