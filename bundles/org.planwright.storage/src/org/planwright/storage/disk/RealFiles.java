package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import org.planwright.core.change.Ids;

/** Questions about a path that the JDK's own methods answer wrongly on Windows and its shares. */
public final class RealFiles {
    private RealFiles() {}

    /** Whether it is there and has content to read: no folder, pipe or device. */
    public static boolean isFile(Path path) {
        try {
            return isFile(path, Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException unreachable) {
            return false;
        }
    }

    /** On Windows a deduplicated or cloud file is a reparse point, which the JDK counts with the devices. */
    static boolean isFile(Path path, BasicFileAttributes attributes) {
        return attributes.isRegularFile() || attributes.isOther() && !isUnix(path) && attributes.size() > 0;
    }

    /** The real path of what exists. Windows tells it only to those who may list every folder above. */
    public static Path realPath(Path path) throws IOException {
        try {
            return path.toRealPath();
        } catch (AccessDeniedException above) {
            if (!Files.exists(path)) {
                throw above;
            }
            return path.toAbsolutePath().normalize();
        }
    }

    /** On Windows the JDK judges a share's ACL by the client's accounts, so its no is put to the test. */
    static boolean isWritable(Path path) {
        if (Files.isWritable(path)) {
            return true;
        }
        if (isUnix(path)) {
            return false;
        }
        try {
            if (Files.isDirectory(path)) {
                Files.delete(Files.createDirectory(temporaryIn(path)));
            } else {
                FileChannel.open(path, StandardOpenOption.WRITE).close();
            }
            return true;
        } catch (IOException failure) {
            // A file that another program holds for a moment is not read-only.
            return !(failure instanceof AccessDeniedException || failure instanceof NoSuchFileException);
        }
    }

    /** False for the types of file system whose client makes modes up, so that they tell nothing of others' rights. */
    public static boolean modesAreReal(String fileSystemType) {
        return !fileSystemType.matches("cifs|smb.*|fuse.*|.*fat|msdos|ntfs.*|9p|drvfs|vboxsf");
    }

    /** A hidden name that nobody else will use. */
    public static Path temporaryIn(Path folder) {
        return folder.resolve("." + Ids.random() + ".tmp");
    }

    static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
