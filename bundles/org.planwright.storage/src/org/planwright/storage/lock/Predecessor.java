package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.Stamp;
import org.planwright.storage.format.Debris;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordReader;
import org.planwright.storage.text.Messages;

/**
 * The file that a new one is made from, and is to replace. No file system renames on a condition, so it is checked just
 * before the rename, and looked for under other names just after.
 */
public final class Predecessor {
    private final Disk disk;
    private final Path plan;
    private final Position end;
    private final Stamp stamp;
    private final Set<String> neighbours;

    /** @param end how far it was read */
    public Predecessor(Disk disk, Path plan, Position end) throws IOException {
        this.disk = disk;
        this.plan = plan;
        this.end = end;
        this.neighbours = neighbours();
        this.stamp = disk.stamp(plan);
    }

    private Set<String> neighbours() throws IOException {
        try {
            return Set.copyOf(disk.list(plan.getParent()));
        } catch (AccessDeniedException notListable) {
            return Set.of();
        }
    }

    void requireUnchanged(Debris debris) throws IOException {
        try (OpenFile file = disk.read(plan)) {
            if (RecordReader.after(end, file, debris).filter(List::isEmpty).isEmpty()) {
                throw new InterferenceException(Messages.get("disk.changed"), null);
            }
        } catch (NoSuchFileException missing) {
            throw gone(missing);
        }
    }

    static InterferenceException gone(@Nullable Throwable cause) {
        return new InterferenceException(Messages.get("disk.gone"), cause);
    }

    /** True only if this very file is now found under another name in its folder. */
    boolean wasRenamed() {
        try {
            for (String name : neighbours()) {
                Path other = plan.resolveSibling(name);
                if (!neighbours.contains(name) && !other.equals(plan) && isAt(other)) {
                    return true;
                }
            }
            return false;
        } catch (IOException unknown) {
            return false;
        }
    }

    private boolean isAt(Path other) throws IOException {
        try {
            return stamp.equals(disk.stamp(other));
        } catch (NoSuchFileException passing) {
            return false;
        }
    }
}
