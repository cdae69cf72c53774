/** The geometry of one frame: the figures, labels and links in view, and what lies under a position. */
@NullMarked
package org.planwright.chart.scene;

import org.jspecify.annotations.NullMarked;
