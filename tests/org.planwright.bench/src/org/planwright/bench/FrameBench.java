package org.planwright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Mouse;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.Profile;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.profile.ProfileFiles;
import org.planwright.ui.profile.Settings;

/** Times the chart control in a real window: from a change of the view or the plan until the screen has it. */
final class FrameBench {
    private static final int WARM_UP = 100;
    private static final int RUNS = 200;

    private final Display display;
    private final ChartCanvas canvas;
    private final Chart chart;
    private int painted;

    private FrameBench(Shell shell, PlanDocument document) {
        display = shell.getDisplay();
        canvas =
                new ChartCanvas(shell, document, new Palette(() -> {}), new Settings(new ProfileFiles(Profile.home())));
        chart = canvas.chart();
        canvas.setBounds(0, 0, 1400, 860);
        canvas.addPaintListener(event -> painted++);
        chart.navigation().showStart();
        shell.setBounds(0, 0, 1400, 860);
        shell.open();
        awaitPaint();
    }

    static void run(Display display, PlanDocument document, Table table) {
        Shell shell = new Shell(display, SWT.NO_TRIM);
        try {
            new FrameBench(shell, document).measure(table);
        } finally {
            shell.dispose();
        }
    }

    private void measure(Table table) {
        Viewport viewport = chart.viewport();
        int middle = chart.lanes().count() / 2;
        Random random = new Random(1);
        table.add(
                "Frame while scrolling",
                frames(
                                WARM_UP,
                                RUNS,
                                i -> viewport.setScrollTop(
                                        random.nextInt(chart.lanes().height())))
                        .millis());

        viewport.setScrollTop(chart.lanes().get(middle).top());
        Row row = chart.lanes().get(middle + 2).row();
        Schedule bar = row.getSchedules().get(0);
        Spot grip = chart.layout().figure(bar).orElseThrow().box().centre();
        Mouse mouse = new Mouse(canvas.insertions());
        mouse.press(Pointer.at(grip.x(), grip.y()), 1);
        table.add(
                "Frame while dragging a bar",
                frames(WARM_UP, RUNS, i -> mouse.move(Pointer.at(grip.x() + 20 + i, grip.y() + i)))
                        .millis());
        mouse.cancel();

        table.add(
                "Move a bar, and the frame after",
                frames(WARM_UP, RUNS, i -> ItemEdits.resize(chart.document(), bar, Plans.march(2 + i % 20, 4 + i % 20)))
                        .millis());
        table.add(
                "Add a row, and the frame after",
                frames(10, 40, i -> RowEdits.addBelow(chart.document(), row, NewElements.row("New")))
                        .millis());

        System.gc();
        long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        table.add("Live heap of plan and chart", (used >> 20) + " MB");
    }

    /** The wait for the screen's next refresh is not work, so the clock counts only while events are handled. */
    private Samples frames(int warmUp, int runs, IntConsumer change) {
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < warmUp + runs; i++) {
            long start = System.nanoTime();
            change.accept(i);
            long idle = awaitPaint();
            // A round trip, so that the server has drawn what it was sent.
            display.getCursorLocation();
            millis.add((System.nanoTime() - start - idle) / 1e6);
        }
        return Samples.of(millis.subList(warmUp, millis.size()));
    }

    /** Returns the nanoseconds spent asleep. */
    private long awaitPaint() {
        long idle = 0;
        for (int before = painted; painted == before; ) {
            if (!display.readAndDispatch()) {
                long start = System.nanoTime();
                display.sleep();
                idle += System.nanoTime() - start;
            }
        }
        return idle;
    }
}
