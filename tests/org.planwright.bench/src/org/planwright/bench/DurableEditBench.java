package org.planwright.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** The time from an edit of a shared plan to its acknowledgement, beside the least that the disk allows. */
final class DurableEditBench {
    private static final int WARM_UP = 1_000;
    private static final int MEASURED = 500;
    private static final int RECORD_BYTES = 250;

    private DurableEditBench() {}

    /** Adds two lines. Both are measured in turns, so that they meet the same disk. */
    static void run(Path folder, int size, Table table) throws IOException {

        Path plan = SharedWriter.sharedPlan(folder, size);
        Path bareFile = Files.createFile(plan.resolveSibling("bare"));
        List<Double> edits = new ArrayList<>();
        List<Double> bare = new ArrayList<>();
        try (SharedWriter writer = new SharedWriter(plan, 0)) {
            for (int i = -WARM_UP; i < MEASURED; i++) {
                long start = System.nanoTime();
                writer.editDurably();
                long between = System.nanoTime();
                lockWriteAndForce(bareFile);
                if (i >= 0) {
                    bare.add((System.nanoTime() - between) / 1e6);
                    edits.add((between - start) / 1e6);
                }
            }
        }
        table.add("One shared edit made durable", Samples.of(edits).millis());
        table.add("A bare lock, write and force", Samples.of(bare).millis());
    }

    private static void lockWriteAndForce(Path file) throws IOException {
        Path lock = Files.createDirectory(file.resolveSibling("bare-lock"));
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.allocate(RECORD_BYTES), channel.size());
            channel.force(true);
        }
        Files.delete(lock);
    }
}
