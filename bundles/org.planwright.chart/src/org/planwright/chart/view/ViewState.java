package org.planwright.chart.view;

import java.util.Map;
import java.util.Set;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.ruler.Zoom;

/**
 * What a user expects to find again when they reopen a plan. Rows and columns go by id.
 *
 * @param presets the width of a day that each preset last had
 * @param tableWidth 0 unless the user has dragged the border of the table
 */
public record ViewState(
        TimeScale scale,
        double scrollTop,
        Map<Zoom, Double> presets,
        Set<String> folded,
        Set<String> hiddenRows,
        Set<String> hiddenColumns,
        Set<Switch> switches,
        LoadSettings load,
        double tableWidth) {}
