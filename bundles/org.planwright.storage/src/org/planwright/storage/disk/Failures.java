package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.text.Messages;

/** Puts a failed file operation into one sentence about the user's file, not about a temporary one. */
public final class Failures {
    private Failures() {}

    public static PlanFileException reading(Path file, IOException failure) {
        return explain(file, failure, "disk.cannotRead", "disk.noFile");
    }

    public static PlanFileException writing(Path file, IOException failure) {
        return explain(file, failure, "disk.cannotWrite", "disk.noFolder");
    }

    private static PlanFileException explain(Path file, IOException failure, String generalKey, String missingKey) {
        if (failure instanceof PlanFileException explained) {
            return explained;
        }
        if (failure instanceof FormatException format) {
            return format.about(file);
        }
        String problem = failure instanceof NoSuchFileException
                ? Messages.get(missingKey)
                : Messages.get(generalKey, reason(failure));
        return new PlanFileException(file, problem, failure);
    }

    /** The cause in a few words. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return Messages.get("disk.denied");
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null
                ? failure.getClass().getSimpleName()
                : reason.strip().replaceFirst("\\.$", "");
    }
}
