package org.planwright.storage.file;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.planwright.storage.Mode;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.text.Messages;

/** Whether this user can edit a plan where it is, and if not, what stands in the way and how to mend it. */
public final class WriteAccess {
    private WriteAccess() {}

    /**
     * Mends the hidden folder on the way, if it can.
     *
     * @param plan a resolved path
     * @return a sentence that names the path at fault and the cure
     */
    public static Optional<String> obstacle(Path plan, Mode mode, Disk disk) throws IOException {
        for (Path path : List.of(plan.getParent(), plan)) {
            if (!disk.isWritable(path)) {
                return Optional.of(Failures.unwritable(path));
            }
        }
        HiddenFolder home = new HiddenFolder(plan, disk);
        if (!home.followFolder()) {
            return Optional.of(Failures.cure("cure.hidden", home.path()));
        }
        Optional<String> linked = mode == Mode.SHARED ? hardLinks(plan, disk) : Optional.empty();
        return linked.isEmpty() || home.isSole() ? Optional.empty() : linked;
    }

    /** Each name has its own lock, so only one that was in use before the others were made may be written to. */
    static Optional<String> hardLinks(Path plan, Disk disk) throws IOException {
        try {
            return disk.stamp(plan).names() > 1 ? Optional.of(Messages.get("cure.hardLink", plan)) : Optional.empty();
        } catch (NoSuchFileException beingReplaced) {
            return Optional.empty();
        }
    }
}
