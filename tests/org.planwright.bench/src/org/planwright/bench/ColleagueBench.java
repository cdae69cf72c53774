package org.planwright.bench;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.planwright.model.Linkable;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.canvas.ChartCanvas;

/** The time from a colleague's edit until the chart in this window shows it. */
final class ColleagueBench {
    private static final int RUNS = 15;

    private ColleagueBench() {}

    static void run(Screen<ChartCanvas> screen, Path shared, Table table) {
        Linkable bar = (Linkable) screen.canvas().chart().document().index().require("s0");
        Random random = new Random(1);
        List<Double> millis = new ArrayList<>();
        try (SharedWriter colleague = new SharedWriter(shared, 0)) {
            // Loading the colleague's copy into this heap would set off a long collection among the runs.
            System.gc();
            for (int i = 0; i < RUNS; i++) {
                String before = bar.getText();
                // Without a pause each edit would come just after a look at the file.
                CompletableFuture<Long> start = CompletableFuture.supplyAsync(
                        () -> {
                            long now = System.nanoTime();
                            colleague.editDurably();
                            return now;
                        },
                        CompletableFuture.delayedExecutor(random.nextInt(500), TimeUnit.MILLISECONDS));
                Screen.await(screen.canvas().getDisplay(), () -> !bar.getText().equals(before));
                screen.awaitPaint();
                millis.add((System.nanoTime() - start.join()) / 1e6);
            }
        } catch (PlanFileException e) {
            throw new UncheckedIOException(e);
        }
        table.add("A colleague sees it", Samples.of(millis).wholeMillis());
    }
}
