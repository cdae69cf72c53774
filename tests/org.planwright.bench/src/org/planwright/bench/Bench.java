package org.planwright.bench;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Display;
import org.planwright.core.document.PlanDocument;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFiles;
import org.planwright.ui.canvas.ChartCanvas;

/** Runs all benchmarks on plans of three sizes. Its arguments are the product's launcher and an empty folder. */
public final class Bench {
    private static final List<Integer> SIZES = List.of(1_000, 10_000, 100_000);

    private Bench() {}

    public static void main(String[] arguments) throws IOException, AWTException, InterruptedException {
        Table table = new Table();
        List<Path> files = new ArrayList<>();
        for (int size : SIZES) {
            Path file = Path.of(arguments[1], size + "." + PlanFiles.EXTENSION);
            PlanFiles.write(file, Plans.chains(size), Mode.SINGLE, new NullProgressMonitor());
            files.add(file);
            table.add(
                    "Launch to painted chart",
                    StartBench.run(Path.of(arguments[0]), file).seconds());
        }
        Display display = new Display();
        for (Path file : files) {
            PlanDocument document = Plans.document(
                    PlanFiles.read(file, new NullProgressMonitor()).plan());
            try (Screen<ChartCanvas> screen = Screen.of(display, document)) {
                FrameBench.run(screen, table);
                BulkBench.run(screen, table);
            }
        }
        Table team = new Table();
        TeamBench.run(display, team);
        display.dispose();
        SIZES.forEach(size -> SchedulingBench.run(size, table));
        for (Path file : files) {
            ImportBench.run(Path.of(arguments[0]), file, table);
            PrintBench.run(Path.of(arguments[0]), file, table);
        }
        DurableEditBench.run(Path.of(arguments[1]), SIZES, table);
        WritersBench.run(Path.of(arguments[1]), table);
        table.print(SIZES.stream()
                .map(size -> String.format(Locale.ROOT, "%,d rows", size))
                .toList());
        System.out.println();
        team.print(List.of("250,000 bookings"));
    }
}
