package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.FileStep;

/** The folder beside a plan that holds its lock, the notes of who has it open, and a new file under way. */
public final class HiddenFolder {
    static final String LOCK = "lock";
    static final String FORMER = "former-";

    /** A new file that is complete, durable and closed. Whoever writes to the old one deletes it first. */
    static final String SUCCESSOR = "successor";

    /** Its presence says that all who can still write to the plan's file took their lock from this folder. */
    static final String SOLE = "sole";

    private final Disk disk;
    private final Path path;
    private final Path setAside;

    /** The plan's path must be resolved, so that all who reach it by different names meet in one folder. */
    public HiddenFolder(Path plan, Disk disk) {
        this.disk = disk;
        this.path = plan.resolveSibling("." + plan.getFileName() + ".d");
        this.setAside = plan.resolveSibling(path.getFileName() + ".old");
    }

    public Path path() {
        return path;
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

    /**
     * Brings its permissions in line with those of the plan's folder, which may have changed since it was made.
     *
     * @return false if it stays closed to this user
     */
    public boolean followFolder() throws IOException {
        FileStep.attempt(() -> disk.admitFolderWriters(path));
        if (disk.isWritable(setAside)) {
            deleteTree(setAside);
        }
        return !isClosed() || setAsideIfClosed();
    }

    /**
     * Who may not enter it can still rename it, and start a new one. That is as safe as its deletion. There is one name
     * for this, so two who keep each other out do not fill the plan's folder.
     */
    boolean setAsideIfClosed() throws IOException {
        return isClosed() && FileStep.attempt(() -> disk.rename(path, setAside));
    }

    private boolean isClosed() throws IOException {
        try {
            for (Path former : formerLocks()) {
                entries(former);
            }
            return !disk.isWritable(path);
        } catch (AccessDeniedException denied) {
            return true;
        }
    }

    /** As far as it can. A link is deleted as a file is, and so never followed. */
    private void deleteTree(Path top) {
        try {
            disk.delete(top);
        } catch (DirectoryNotEmptyException full) {
            FileStep.attempt(() -> entries(top).forEach(name -> deleteTree(top.resolve(name))));
            disk.tryDelete(top);
        } catch (IOException somebodyElses) {
            return;
        }
    }

    /** Whether writers have been seen to meet here and nowhere else. */
    public boolean isSole() throws IOException {
        return entries(path).contains(SOLE);
    }

    /** The names in it that start so. None if it does not exist. */
    public List<String> names(String prefix) throws IOException {
        return entries(path).stream().filter(name -> name.startsWith(prefix)).toList();
    }

    /** The locks that were released or taken over, and are not yet cleared away. */
    private List<Path> formerLocks() throws IOException {
        return formerLocks(entries(path));
    }

    List<Path> formerLocks(List<String> names) {
        return names.stream()
                .filter(name -> name.startsWith(FORMER))
                .map(path::resolve)
                .toList();
    }

    /** The file that was being renamed over the plan. It means something only while the plan is missing. */
    public Optional<Path> successor() throws IOException {
        return underTokens().stream().filter(file -> file.endsWith(SUCCESSOR)).findFirst();
    }

    /** What the present holder and earlier ones keep under their tokens. */
    List<Path> underTokens() throws IOException {
        // In the order in which a file moves, so that a release meanwhile does not hide it.
        List<Path> files = underTokensOf(resolve(LOCK));
        for (Path former : formerLocks()) {
            files.addAll(underTokensOf(former));
        }
        return files;
    }

    private List<Path> underTokensOf(Path lock) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String token : entries(lock)) {
            entries(lock.resolve(token))
                    .forEach(name -> files.add(lock.resolve(token).resolve(name)));
        }
        return files;
    }

    /** The names in a folder that others may remove at any time. */
    List<String> entries(Path folder) throws IOException {
        try {
            return disk.list(folder);
        } catch (NoSuchFileException | NotDirectoryException gone) {
            return List.of();
        }
    }

    /** Removes it if nothing is in it that anybody needs. */
    public void tidy() {
        FileStep.attempt(() -> {
            if (entries(path).equals(List.of(SOLE))) {
                disk.delete(resolve(SOLE));
            }
        });
        disk.tryDelete(path);
    }
}
