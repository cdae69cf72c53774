package org.planwright.storage.disk;

import java.io.IOException;

/** A piece of work on files that has no result. */
@FunctionalInterface
public interface FileStep {
    void run() throws IOException;

    /** For what many file systems do not offer, or allow only to some. False if it failed. */
    static boolean attempt(FileStep step) {
        try {
            step.run();
            return true;
        } catch (IOException | UnsupportedOperationException unavailable) {
            return false;
        }
    }
}
