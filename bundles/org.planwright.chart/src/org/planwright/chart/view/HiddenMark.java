package org.planwright.chart.view;

import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.surface.Box;
import org.planwright.model.Element;

/** The tab that stands where rows or columns are hidden. A click on it shows them again. */
public record HiddenMark(Box box, List<? extends Element> hidden) {
    private static final double LENGTH = 22;
    private static final double THICKNESS = 8;

    /** Those in view. */
    public static List<HiddenMark> all(Lanes lanes, Viewport viewport) {
        List<HiddenMark> marks = new ArrayList<>();
        Table table = viewport.table();
        double right = Math.min(table.width(), table.headers().right()) - 6;
        lanes.hiddenBetween(
                        viewport.scrollTop(),
                        viewport.withinLanes(viewport.bounds().bottom()))
                .forEach((top, rows) -> marks.add(new HiddenMark(
                        new Box(right - LENGTH, viewport.y(top) - THICKNESS / 2 - 1, LENGTH, THICKNESS), rows)));
        table.columns().stream()
                .filter(column -> !column.hiddenAfter().isEmpty() && table.showsEdge(column))
                .forEach(column -> marks.add(new HiddenMark(
                        new Box(column.right() - THICKNESS / 2 - 1, 2, THICKNESS, LENGTH), column.hiddenAfter())));
        return marks;
    }
}
