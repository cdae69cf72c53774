package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;

/** Repeats a rename that is refused because a virus scanner, or a reader on a share, has the file open. */
public final class Renames {
    /** With the pauses between them, about five seconds. */
    private static final int ATTEMPTS = 32;

    private static final long LONGEST_PAUSE_MILLIS = 200;

    private Renames() {}

    /** A refusal that waiting does not cure. */
    static final class Forbidden extends FileSystemException {
        private static final long serialVersionUID = 1L;

        Forbidden(Path file, String reason) {
            super(file.toString(), null, reason);
        }
    }

    public static void patiently(Disk disk, Pace pace, Path from, Path to) throws IOException {
        patiently(pace, () -> disk.rename(from, to));
    }

    /** @param rename one attempt, with whatever has to be checked just before it */
    public static void patiently(Pace pace, FileStep rename) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                rename.run();
                return;
            } catch (NoSuchFileException | Forbidden lasting) {
                throw lasting;
            } catch (FileSystemException busy) {
                if (attempt == ATTEMPTS) {
                    throw busy;
                }
                pace.pause(Duration.ofMillis(Math.min(1L << (attempt - 1), LONGEST_PAUSE_MILLIS)));
            }
        }
    }
}
