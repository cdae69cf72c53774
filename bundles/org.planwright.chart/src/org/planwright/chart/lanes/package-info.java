/** The indexes that let a frame cost what is visible: rows by height, schedules by time, links by lanes crossed. */
@NullMarked
package org.planwright.chart.lanes;

import org.jspecify.annotations.NullMarked;
