/** The benchmarks that {@code releng/bench} runs. They measure and print, and never pass or fail. */
@NullMarked
package org.planwright.bench;

import org.jspecify.annotations.NullMarked;
