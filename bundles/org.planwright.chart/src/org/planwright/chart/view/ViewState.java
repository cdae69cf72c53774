package org.planwright.chart.view;

import java.util.Set;
import org.planwright.chart.ruler.TimeScale;

/**
 * What a user expects to find again when they reopen a plan.
 *
 * @param folded the ids of the folded rows
 */
public record ViewState(TimeScale scale, double scrollTop, Set<String> folded) {}
