package org.planwright.storage.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.planwright.storage.PlanFileException;

/** Writes any file in one step: whoever looks finds the old file or the whole new one. */
public final class AtomicFile {
    private AtomicFile() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** The stream is buffered, and may be closed or left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Follows links and keeps permissions. After any exception, also one of the content's own, the old file is
     * untouched and nothing new is left.
     */
    public static void write(Path file, Content content) throws PlanFileException {
        write(file, file, content);
    }

    /** @param model whose permissions it gets, if this user may write to that */
    public static void write(Path file, Path model, Content content) throws PlanFileException {
        Disk disk = new SystemDisk();
        try {
            Path target = disk.resolve(file);
            Path temporary = RealFiles.temporaryIn(target.getParent());
            try {
                try (OpenFile open = disk.create(temporary, disk.isWritable(model) ? model : target)) {
                    OutputStream out = new BufferedOutputStream(open.output());
                    content.writeTo(out);
                    out.flush();
                    open.force();
                }
                Renames.patiently(disk, Pace.SYSTEM, temporary, target);
                disk.forceFolder(target.getParent());
            } finally {
                disk.tryDelete(temporary);
            }
        } catch (IOException failure) {
            throw Failures.writing(file, failure);
        }
    }
}
