package org.planwright.storage.outbox;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.planwright.core.change.Ids;
import org.planwright.storage.disk.Machine;
import org.planwright.storage.format.FileState;
import org.planwright.storage.secrets.Protection;

/** The outboxes that one profile has for one plan at one path. A copy of the plan elsewhere has its own. */
public final class Outboxes {
    private final Machine machine;
    private final Path folder;
    private final String prefix;

    /** The plan's path must be resolved. */
    public Outboxes(Machine machine, Path profile, String planId, Path plan) {
        this.machine = machine;
        this.folder = profile.toAbsolutePath().resolve("outbox");
        this.prefix = UUID.nameUUIDFromBytes((planId + '\n' + plan).getBytes(StandardCharsets.UTF_8)) + "-";
    }

    /**
     * A new one, which has no file until it has a change.
     *
     * @param failures hears, on any thread, when the profile can no longer be written
     */
    public Outbox create(String writer, FileState state, Consumer<IOException> failures) {
        // One document can be saved to the same path twice.
        OutboxFile file = new OutboxFile(machine, folder, prefix + writer + '-' + Ids.random());
        return new Outbox(file, machine.errands(), state, failures);
    }

    /** Claims those that no live process has. One that cannot be read now is left for a later opening. */
    public List<Orphan> claimOrphans(Protection protection) {
        List<Orphan> orphans = new ArrayList<>();
        for (String name : names()) {
            OutboxFile file = new OutboxFile(machine, folder, name);
            try {
                if (file.claim()) {
                    orphans.add(new Orphan(file, file.read(protection)));
                }
            } catch (NoSuchFileException adoptedMeanwhile) {
                file.delete();
            } catch (IOException unreadable) {
                file.release();
            }
        }
        orphans.sort(Comparator.comparing(Orphan::lastEdit));
        return orphans;
    }

    private List<String> names() {
        try {
            return machine.disk().list(folder).stream()
                    .filter(name -> name.startsWith(prefix) && name.endsWith(OutboxFile.SUFFIX))
                    .map(name -> name.substring(0, name.length() - OutboxFile.SUFFIX.length()))
                    .toList();
        } catch (IOException noneYet) {
            return List.of();
        }
    }
}
