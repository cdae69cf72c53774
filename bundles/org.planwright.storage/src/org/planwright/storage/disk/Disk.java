package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A file system, reduced to what works on a network share: no byte-range locks, no append mode, no times. */
public interface Disk {
    /** Where the path leads once links are followed. The file itself need not exist. */
    Path resolve(Path file) throws IOException;

    /** False if it is known beforehand that the file, or the folder that it is in, may not be written. */
    default boolean isWritable(Path file) throws IOException {
        return true;
    }

    OpenFile read(Path file) throws IOException;

    /** Opens an existing file for reading and writing. */
    OpenFile update(Path file) throws IOException;

    /**
     * Creates a file that must not exist yet.
     *
     * @param model the file whose permissions and owner it gets, if that exists
     * @throws IOException also if the model is read-only or not a regular file
     */
    OpenFile create(Path file, Path model) throws IOException;

    /**
     * Creates one folder, open to whoever may write to its parent.
     *
     * @throws FileAlreadyExistsException for all but one of those who try at once
     */
    void createFolder(Path folder) throws IOException;

    /** The names in a folder, sorted. */
    List<String> list(Path folder) throws IOException;

    /** Renames a file or a folder in one step, over a file that has the new name. */
    void rename(Path from, Path to) throws IOException;

    /** Makes the names in a folder survive a power cut, where the system can. */
    void forceFolder(Path folder);

    /** Deletes a file or an empty folder, if it exists. */
    void delete(Path path) throws IOException;

    /** Writes over the start of a small file, or creates it. Readers may see it half done, and it is not forced. */
    default void overwrite(Path file, Path model, byte[] bytes) throws IOException {
        try (OpenFile open = update(file)) {
            open.write(0, ByteBuffer.wrap(bytes));
        } catch (NoSuchFileException first) {
            try (OpenFile open = create(file, model)) {
                open.write(0, ByteBuffer.wrap(bytes));
            }
        }
    }

    /** Deletes something whose remaining does no harm. False if it is still there. */
    default boolean tryDelete(Path path) {
        try {
            delete(path);
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
