package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.planwright.storage.PlanFiles;

/** Times the product as it converts a table into a plan file, from its start to its end. */
final class ImportBench {
    private static final int RUNS = 3;

    private ImportBench() {}

    static void run(Path launcher, Path plan, Table table) throws IOException, InterruptedException {
        for (String extension : List.of("csv", "xlsx")) {
            Path lines = plan.resolveSibling("table." + extension);
            convert(launcher, plan, lines);
            List<Double> millis = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                millis.add(convert(launcher, lines, plan.resolveSibling("imported." + PlanFiles.EXTENSION)));
            }
            table.add(
                    "Convert a table to a plan file, " + extension,
                    Samples.of(millis).seconds());
        }
    }

    private static double convert(Path launcher, Path from, Path to) throws IOException, InterruptedException {
        return Launches.millis(launcher, "", "convert", from.toString(), to.toString());
    }
}
