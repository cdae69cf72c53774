package org.planwright.storage.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;

/** The computer that a session runs on, which stays reachable when the share is not. */
public interface Machine {
    /** The disk of the user's profile. */
    Disk disk();

    /** Creates a folder on that disk that only this user may look into, with its parents, unless it exists. */
    void createPrivateFolder(Path folder) throws IOException;

    /** Runs a short piece of work in the background. It never waits behind another, which may hang. */
    Executor errands();

    /** Names this process among those of all computers, in one word. */
    String process();

    /** True only if that process was one of this computer, and is known to be gone. */
    boolean hasEnded(String process);

    /**
     * Reserves a name on this machine's disk until the result is closed or the process ends. It leaves a file there.
     *
     * @return empty if somebody else has it, in this process or another
     */
    Optional<Closeable> claim(Path file) throws IOException;
}
