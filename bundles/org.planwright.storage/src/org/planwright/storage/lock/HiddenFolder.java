package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planwright.storage.disk.Disk;

/** The folder beside a plan that holds its lock, the notes of who has it open, and a new file under way. */
public final class HiddenFolder {
    static final String LOCK = "lock";
    static final String FORMER = "former-";

    /** A new file that is complete, durable and closed. Whoever writes to the old one deletes it first. */
    static final String SUCCESSOR = "successor";

    private final Disk disk;
    private final Path path;

    /** The plan's path must be resolved, so that all who reach it by different names meet in one folder. */
    public HiddenFolder(Path plan, Disk disk) {
        this.disk = disk;
        this.path = plan.resolveSibling("." + plan.getFileName() + ".d");
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** False if it was there already. */
    public boolean create() throws IOException {
        try {
            disk.createFolder(path);
            return true;
        } catch (FileAlreadyExistsException raced) {
            // Something that is no folder would make everybody wait for ever.
            disk.list(path);
            return false;
        }
    }

    /** The names in it that start so. None if it does not exist. */
    public List<String> names(String prefix) throws IOException {
        return entries(path).stream().filter(name -> name.startsWith(prefix)).toList();
    }

    /** The locks that were released or taken over, and are not yet cleared away. */
    List<Path> formerLocks() throws IOException {
        return names(FORMER).stream().map(path::resolve).toList();
    }

    /** The file that was being renamed over the plan. It means something only while the plan is missing. */
    public Optional<Path> successor() throws IOException {
        List<Path> locks = new ArrayList<>(List.of(resolve(LOCK)));
        locks.addAll(formerLocks());
        for (Path lock : locks) {
            for (String token : entries(lock)) {
                if (entries(lock.resolve(token)).contains(SUCCESSOR)) {
                    return Optional.of(lock.resolve(token).resolve(SUCCESSOR));
                }
            }
        }
        return Optional.empty();
    }

    /** The names in a folder that others may remove at any time. */
    List<String> entries(Path folder) throws IOException {
        try {
            return disk.list(folder);
        } catch (NoSuchFileException | NotDirectoryException gone) {
            return List.of();
        }
    }

    /** Removes it if nothing is in it. */
    public void tidy() {
        disk.tryDelete(path);
    }
}
