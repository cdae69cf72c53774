package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** How many edits a shared plan takes in a second. Writers are threads, which share nothing but the file. */
final class WritersBench {
    private static final int ROWS = 1_000;
    private static final int WARM_UP = 640;
    private static final int MEASURED = 3_200;

    private WritersBench() {}

    /** Adds a line for each number of writers, with one result: that for a plan of 1,000 rows. */
    static void run(Path folder, Table table) throws IOException {
        for (int count : List.of(2, 8, 32)) {
            Path plan = SharedWriter.sharedPlan(folder, ROWS);
            List<SharedWriter> writers = new ArrayList<>();
            try {
                for (int number = 0; number < count; number++) {
                    writers.add(new SharedWriter(plan, number));
                }
                secondsFor(WARM_UP, writers);
                table.add(
                        "Durable edits a second, " + count + " writers",
                        String.format(Locale.ROOT, "%,.0f", MEASURED / secondsFor(MEASURED, writers)));
            } finally {
                writers.forEach(SharedWriter::close);
            }
        }
    }

    /** Each makes the same share, so a writer that the lock starves counts against the result. */
    private static double secondsFor(int edits, List<SharedWriter> writers) {
        long start = System.nanoTime();
        writers.stream()
                .map(writer -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, edits / writers.size()).forEach(i -> writer.editDurably()),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return (System.nanoTime() - start) / 1e9;
    }
}
