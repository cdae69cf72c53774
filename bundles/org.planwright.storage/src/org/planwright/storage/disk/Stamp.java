package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * What the file system says of a file. A rename keeps all of it, and a copy does not. It is enough to suspect that a
 * file has changed, never to rule that out.
 *
 * @param names how many hard links lead to the file, or 1 where the system does not tell
 */
public record Stamp(String key, long size, long created, long modified, int names) {
    private static final Stamp UNREACHABLE = new Stamp("", -1, 0, 0, 0);

    /** All files that cannot be reached have the same one. */
    public static Stamp of(Path file) {
        try {
            return read(file);
        } catch (IOException unreachable) {
            return UNREACHABLE;
        }
    }

    static Stamp read(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return new Stamp(
                String.valueOf(attributes.fileKey()),
                attributes.size(),
                attributes.creationTime().to(TimeUnit.NANOSECONDS),
                attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS),
                RealFiles.isUnix(file) ? (Integer) Files.getAttribute(file, "unix:nlink") : 1);
    }
}
