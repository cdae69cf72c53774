package org.planwright.bench;

import java.util.Optional;
import java.util.Set;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Selections;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.Shifting;
import org.planwright.core.filter.Criterion;
import org.planwright.core.filter.RowFilter;
import org.planwright.core.find.Likeness;
import org.planwright.core.find.Replacing;
import org.planwright.core.find.Scope;
import org.planwright.core.find.Search;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.tools.clipboard.ChartClipboard;

/** Times the tools that work on much of a plan at once, up to the frame that shows the result. */
record BulkBench(Screen<ChartCanvas> screen, Chart chart, Table table) {
    private static final int WARM_UP = 1;
    private static final int RUNS = 7;
    private static final int PASTED = 10_000;

    static void run(Screen<ChartCanvas> screen, Table table) {
        new BulkBench(screen, screen.canvas().chart(), table).measure();
    }

    private void measure() {
        PlanDocument document = chart.document();
        time("Select all and shift", document::undo, () -> {
            new Selections(chart).all();
            Shifting.ACTUALS_MOVE.shift(
                    document, Shifting.itemsOf(chart.selection().elements()), 3);
        });
        RowFilter filter = RowFilter.NONE.with(RowFilter.ROW_TEXT, Criterion.containing("task 7"));
        time(
                "Filter on row text",
                () -> chart.setFilter(Set.of(), Set.of()),
                () -> chart.setFilter(
                        filter.leftOut(document.plan(), chart.cells(), chart.today()),
                        filter.criteria().keySet()));
        Search search = new Search("step", Likeness.USUAL, Set.of(Scope.values()));
        time(
                "Find and replace in every bar",
                document::undo,
                () -> Replacing.replace(document, search.in(document.plan(), chart.cells()), "Stage", chart.cells()));

        ChartClipboard clipboard = new ChartClipboard(chart, screen.canvas().getDisplay());
        chart.selection().set(document.plan().getRows().stream().limit(PASTED).toList());
        clipboard.copy(false);
        time(
                "Paste 10,000 rows with bars and links (all, if fewer)",
                document::undo,
                () -> clipboard.paste(Optional.empty()));
    }

    private void time(String name, Runnable takeBack, Runnable work) {
        chart.selection().clear();
        table.add(
                name,
                screen.frames(WARM_UP, RUNS, i -> work.run(), () -> {
                            takeBack.run();
                            chart.selection().clear();
                            screen.awaitPaint();
                            // What the undo leaves behind is no part of the next run.
                            System.gc();
                        })
                        .wholeMillis());
    }
}
