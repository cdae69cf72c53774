package org.planwright.storage;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read or written. The message is one line that names the file, the place and the cause. */
public class PlanFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String problem;

    public PlanFileException(Path file, String problem) {
        this(file, problem, null);
    }

    public PlanFileException(Path file, String problem, @Nullable Throwable cause) {
        super(file + ": " + problem, cause);
        this.problem = problem;
    }

    /** The message without the name of the file. */
    public String problem() {
        return problem;
    }
}
