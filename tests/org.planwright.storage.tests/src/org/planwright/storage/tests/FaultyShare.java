package org.planwright.storage.tests;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Random;
import org.planwright.storage.PlanFiles;

/** A share on which any operation can fail or stall, and whose rename over a file is not atomic and can be refused. */
final class FaultyShare extends MemoryDisk {
    private final Random random;
    private final boolean fenced;
    private final StringBuilder trace = new StringBuilder();
    private boolean faulty;

    /** @param fenced false loses every promise, so that nothing stands between a paused writer and the file */
    FaultyShare(Random random, boolean fenced) {
        this.random = random;
        this.fenced = fenced;
    }

    void setFaulty(boolean now) {
        faulty = now;
    }

    /** The first letter of each operation so far. */
    String trace() {
        return trace.toString();
    }

    /** To be called before each operation. */
    void disturb(String operation) throws IOException {
        trace.append(operation.charAt(0));
        if (happens(150)) {
            throw new IOException("Input/output error");
        }
        if (happens("write".equals(operation) ? 10 : 40)) {
            Activity.suspend();
        }
    }

    private boolean happens(int oneIn) {
        return faulty && random.nextInt(oneIn) == 0;
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        super.createFolder(folder);
        loseTheAnswer();
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        if (!fenced && to.getFileName().toString().startsWith("write-")) {
            delete(from);
            return;
        }
        if (happens(12)) {
            throw new FileSystemException(to.toString(), null, "Device or resource busy");
        }
        if (to.toString().endsWith(PlanFiles.EXTENSION) && happens(2)) {
            read(from).close();
            delete(to);
            Activity.suspend();
            loseTheAnswer();
            if (happens(3)) {
                throw new IOException("Connection reset");
            }
        }
        super.rename(from, to);
        loseTheAnswer();
    }

    private void loseTheAnswer() throws IOException {
        if (happens(100)) {
            throw new IOException("Connection timed out");
        }
    }
}
