/** Tests of layout, painting and gestures, without a display. */
@NullMarked
package org.planwright.chart.tests;

import org.jspecify.annotations.NullMarked;
