package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Times the product as it converts a plan into a PDF, and reads its heap from the collector's log. */
final class PrintBench {
    private static final Pattern AFTER_COLLECTION = Pattern.compile("M->(\\d+)M");

    private PrintBench() {}

    static void run(Path launcher, Path plan, Table table) throws IOException, InterruptedException {
        Path pdf = plan.resolveSibling("plan.pdf");
        table.add(
                "Convert to PDF",
                Samples.of(List.of(Launches.millis(launcher, "", "convert", plan.toString(), pdf.toString())))
                                .seconds()
                        + String.format(Locale.ROOT, ", %.1f MB", Files.size(pdf) / 1e6));
        table.add(
                "Heap for a tenth of its pages, and for all",
                heap(launcher, plan, "1-" + Math.max(1, rows(plan) / 240)) + " and " + heap(launcher, plan, "all")
                        + " MB");
    }

    private static int rows(Path plan) {
        return Integer.parseInt(String.valueOf(plan.getFileName()).replaceAll("\\D", ""));
    }

    /** After the last collection. A small young generation makes collections frequent. */
    private static int heap(Path launcher, Path plan, String pages) throws IOException, InterruptedException {
        Path log = plan.resolveSibling("gc.log");
        Launches.millis(
                launcher,
                "-Xmn48m -Xlog:gc:file=" + log,
                "convert",
                plan.toString(),
                plan.resolveSibling("plan.pdf").toString(),
                "--pages",
                pages);
        return AFTER_COLLECTION
                .matcher(Files.readString(log))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
