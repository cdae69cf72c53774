/** What is remembered for one user between runs: preferences, recent plans, and how each was viewed. */
@NullMarked
package org.planwright.ui.profile;

import org.jspecify.annotations.NullMarked;
