package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * A file system, reduced to what works on a network share: no byte-range locks, no append mode, no clock. A listing, or
 * the absence of a name, may be some seconds old, unless this computer has since changed that folder.
 */
public interface Disk {
    /** Where the path leads once links are followed. The file itself need not exist. */
    Path resolve(Path file) throws IOException;

    /** False if it is known beforehand that this user may not write the file, or create names in the folder. */
    boolean isWritable(Path path) throws IOException;

    Stamp stamp(Path file) throws IOException;

    /** Lets all who may write to the folder above write to this file or folder too, as far as this user can. */
    void admitFolderWriters(Path path) throws IOException;

    /** Whether the file is this user's, and some who may write to its folder may not write to it. */
    boolean excludesFolderWriters(Path file) throws IOException;

    OpenFile read(Path file) throws IOException;

    /** Opens an existing file for reading and writing. */
    OpenFile update(Path file) throws IOException;

    /**
     * Creates a file that must not exist yet.
     *
     * @param model the file whose users are to have the same access to it, if that exists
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
