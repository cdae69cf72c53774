package org.planwright.bench;

import java.util.Random;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Mouse;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.ui.canvas.ChartCanvas;

/** Times the chart control in a real window: from a change of the view or the plan until the screen has it. */
final class FrameBench {
    private static final int WARM_UP = 100;
    private static final int RUNS = 200;

    private FrameBench() {}

    static void run(Screen<ChartCanvas> screen, Table table) {
        Chart chart = screen.canvas().chart();
        Viewport viewport = chart.viewport();
        int middle = chart.lanes().count() / 2;
        Random random = new Random(1);
        table.add(
                "Frame while scrolling",
                screen.frames(
                                WARM_UP,
                                RUNS,
                                i -> viewport.setScrollTop(
                                        random.nextInt(chart.lanes().height())))
                        .millis());

        viewport.setScrollTop(chart.lanes().get(middle).top());
        Row row = chart.lanes().get(middle + 2).row();
        Schedule bar = row.getSchedules().get(0);
        Spot grip = chart.layout().figure(bar).orElseThrow().box().centre();
        Mouse mouse = new Mouse(screen.canvas().insertions());
        mouse.press(Pointer.at(grip.x(), grip.y()), 1);
        table.add(
                "Frame while dragging a bar",
                screen.frames(WARM_UP, RUNS, i -> mouse.move(Pointer.at(grip.x() + 20 + i, grip.y() + i)))
                        .millis());
        mouse.cancel();

        table.add(
                "Move a bar, and the frame after",
                screen.frames(
                                WARM_UP,
                                RUNS,
                                i -> ItemEdits.resize(chart.document(), bar, Plans.march(2 + i % 20, 4 + i % 20)))
                        .millis());
        table.add(
                "Add a row, and the frame after",
                screen.frames(10, 40, i -> RowEdits.addBelow(chart.document(), row, NewElements.row("New")))
                        .millis());

        System.gc();
        long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        table.add("Live heap of the workbench", (used >> 20) + " MB");
    }
}
