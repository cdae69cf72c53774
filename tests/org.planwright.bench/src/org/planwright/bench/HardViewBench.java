package org.planwright.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.view.Switch;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.ui.canvas.ChartCanvas;

/** Frames of the views that give layout and painting the most to do. Each leaves the plan as it was. */
record HardViewBench(Screen<ChartCanvas> screen, Table table) {
    private static final int WARM_UP = 20;
    private static final int RUNS = 60;
    private static final int CROWD = 10_000;
    private static final int CROSSING = 500;

    void run() {
        Chart chart = screen.canvas().chart();
        TimeScale usual = chart.viewport().scale();
        chart.selection().clear();
        chart.showing().set(Switch.LOAD, true);
        scroll("Frame with the load graph on", 0);
        chart.showing().set(Switch.LOAD, false);
        crossingLinks(chart);
        crowdedRow(chart);
        chart.viewport().setScale(usual);
    }

    private void crossingLinks(Chart chart) {
        List<Row> rows = chart.document().plan().getRows().stream()
                .filter(row -> !row.getSchedules().isEmpty())
                .toList();
        chart.document()
                .editExactly(
                        "Long links",
                        () -> IntStream.range(0, CROSSING).forEach(i -> {
                            int from = i * (rows.size() / 2 - 100) / CROSSING;
                            chart.document()
                                    .plan()
                                    .getLinks()
                                    .add(NewElements.link(
                                            rows.get(from).getSchedules().get(0),
                                            rows.get(rows.size() - 1 - from)
                                                    .getSchedules()
                                                    .get(0)));
                        }));
        scroll("Frame with 500 long links crossing it", chart.lanes().height() / 2 - Screen.HEIGHT);
        chart.document().undo();
    }

    private void crowdedRow(Chart chart) {
        Row row = chart.document().plan().getRows().get(8);
        chart.document()
                .editExactly(
                        "Crowd",
                        () -> IntStream.range(0, CROWD)
                                .forEach(i -> row.getSchedules()
                                        .add(NewElements.schedule("Bar " + i, Plans.march(1 + i, 1 + i)))));
        scroll("Frame with 10,000 bars in one row", 0);
        chart.navigation().fit();
        scroll("The same, zoomed out to all 27 years", 0);
        chart.document().undo();
    }

    /** Up and down by up to five rows. */
    private void scroll(String name, int top) {
        Random random = new Random(1);
        table.add(
                name,
                screen.frames(
                                WARM_UP,
                                RUNS,
                                i -> screen.canvas().chart().viewport().setScrollTop(top + random.nextInt(160)))
                        .millis());
    }
}
