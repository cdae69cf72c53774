package org.planwright.storage.lock;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Somebody else got at the plan or its lock in the middle of a write. Reading it again and starting over is safe. */
public final class InterferenceException extends IOException {
    private static final long serialVersionUID = 1L;

    public InterferenceException(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
