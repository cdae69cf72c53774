package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.exchange.Formats;
import org.planwright.fixtures.Plans;
import org.planwright.storage.session.PlanFiles;

/** Times the import of a table: in the running product, and as a whole {@code convert} command. */
final class ImportBench {
    private static final int RUNS = 3;
    private static final List<String> KINDS = List.of("csv", "xlsx");

    private ImportBench() {}

    /** It leaves the tables beside the plan, for {@link #read}. */
    static void convert(Path launcher, Path plan, Table table) throws IOException, InterruptedException {
        for (String extension : KINDS) {
            Path lines = plan.resolveSibling("table." + extension);
            millis(launcher, plan, lines);
            List<Double> millis = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                millis.add(millis(launcher, lines, plan.resolveSibling("imported." + PlanFiles.EXTENSION)));
            }
            table.add(
                    "Convert a table to a plan file, " + extension,
                    Samples.of(millis).seconds());
        }
    }

    /** What File > Open does before it shows the plan. */
    static void read(Path folder, Table table) throws IOException {
        for (String extension : KINDS) {
            List<Double> millis = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                System.gc();
                long start = System.nanoTime();
                Plans.document(Formats.read(folder.resolve("table." + extension), new NullProgressMonitor())
                        .plan());
                millis.add((System.nanoTime() - start) / 1e6);
            }
            table.add("Import a table, " + extension, Samples.of(millis).wholeMillis());
        }
    }

    private static double millis(Path launcher, Path from, Path to) throws IOException, InterruptedException {
        return Launches.millis(launcher, "", "convert", from.toString(), to.toString());
    }
}
