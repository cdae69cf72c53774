package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.text.Messages;

/** Puts a failed file operation into one line about the user's file, with the cure where one is known. */
public final class Failures {
    private Failures() {}

    /** A failure of what a file holds, which has its own words. */
    public interface SelfExplaining {
        PlanFileException about(Path file);
    }

    public static PlanFileException reading(Path file, IOException failure) {
        String problem = Messages.get("disk.cannotRead", reason(failure));
        if (failure instanceof NoSuchFileException) {
            problem = Messages.get("disk.noFile");
        } else if (failure instanceof AccessDeniedException denied) {
            problem = withCure(problem, cure("cure.read", pathAtFault(file, denied)));
        }
        return explain(file, failure, problem);
    }

    public static PlanFileException writing(Path file, IOException failure) {
        String problem = Messages.get("disk.cannotWrite", reason(failure));
        if (failure instanceof NoSuchFileException missing) {
            boolean itself = named(file, missing).endsWith(file.getFileName());
            problem = Messages.get(itself ? "disk.noFile" : "disk.noFolder");
        } else if (failure instanceof FileSystemException rename && rename.getOtherFile() != null) {
            problem = withCure(problem, Messages.get("cure.busy", file));
        } else if (failure instanceof AccessDeniedException denied) {
            problem = withCure(problem, unwritable(pathAtFault(file, denied)));
        }
        return explain(file, failure, problem);
    }

    private static PlanFileException explain(Path file, IOException failure, String problem) {
        if (failure instanceof PlanFileException explained) {
            return explained;
        }
        return failure instanceof SelfExplaining content
                ? content.about(file)
                : new PlanFileException(file, problem, failure);
    }

    private static String withCure(String problem, String cure) {
        return Messages.get("disk.withCure", problem, cure);
    }

    /** Says that a file or a folder may not be written, and who can change that. */
    public static String unwritable(Path path) {
        return cure(Files.isDirectory(path) ? "cure.folder" : "cure.file", path);
    }

    /** The sentence of this key, about a path and its owner. */
    public static String cure(String key, Path path) {
        try {
            return Messages.get(key, path, Files.getOwner(path).getName());
        } catch (IOException | UnsupportedOperationException unknown) {
            return Messages.get(key, path, Messages.get("cure.unknownOwner"));
        }
    }

    /** What could not be created, or not even be looked for, is denied by the nearest folder that can be seen. */
    private static Path pathAtFault(Path file, AccessDeniedException denied) {
        Path path = named(file, denied).toAbsolutePath();
        while (!Files.exists(path) && path.getParent() != null) {
            path = path.getParent();
        }
        return path;
    }

    private static Path named(Path file, FileSystemException failure) {
        String name = failure.getFile();
        return name == null ? file : file.getFileSystem().getPath(name);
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
