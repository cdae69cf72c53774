package org.planwright.storage.outbox;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.planwright.core.change.Ids;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Machine;
import org.planwright.storage.disk.SystemMachine;
import org.planwright.storage.format.FileState;
import org.planwright.storage.secrets.Protection;

/**
 * The outboxes that one profile has for one plan at one path. A copy of the plan elsewhere has its own, and a plan that
 * has been renamed is offered those of its former name.
 */
public final class Outboxes {
    /** The former name may be on a share that hangs, which must not keep a copy elsewhere from opening. */
    private static final Duration LONGEST_LOOK = Duration.ofSeconds(3);
    /** One failed request must not put off waiting edits until the next opening. */
    private static final int LOOKS = 3;

    private final Machine machine;
    private final Path folder;
    private final String planId;
    private final Path plan;
    private final String prefix;

    /** Ends the names of the plan's outboxes at every path. */
    private final String tag;

    /** The plan's path must be resolved. */
    public Outboxes(Machine machine, Path profile, String planId, Path plan) {
        this.machine = machine;
        this.folder = profile.toAbsolutePath().resolve("outbox");
        this.planId = planId;
        this.plan = plan;
        this.prefix = prefixAt(plan);
        this.tag = '-' + digest(planId).substring(0, 8);
    }

    private String prefixAt(Path path) {
        return digest(planId + '\n' + path) + '-';
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    public Path folder() {
        return folder;
    }

    /**
     * A new one, which has no file until it has a change.
     *
     * @param listener hears, on any thread, when the profile can no longer be written, or can again
     */
    public Outbox create(String writer, FileState state, Runnable listener) {
        // One document can be saved to the same path twice.
        OutboxFile file = new OutboxFile(machine, folder, prefix + writer + '-' + Ids.random() + tag, plan);
        return new Outbox(file, machine.errands(), state, listener);
    }

    /**
     * Claims those that no live process has. One that cannot be read now is left for a later opening.
     *
     * @param share on which former names are looked for
     */
    public List<Orphan> claimOrphans(Protection protection, Disk share) {
        List<Orphan> orphans = new ArrayList<>();
        Map<Path, Boolean> gone = new HashMap<>();
        for (String name : names()) {
            OutboxFile file = new OutboxFile(machine, folder, name, plan);
            boolean here = name.startsWith(prefix);
            Optional<Path> former = here
                    ? Optional.empty()
                    : file.storedPlan()
                            .filter(path -> name.startsWith(prefixAt(path)))
                            .filter(path -> gone.computeIfAbsent(path, any -> isGone(path, share)));
            try {
                if ((here || former.isPresent()) && file.claim()) {
                    orphans.add(new Orphan(file, file.read(protection), former));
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

    private static boolean isGone(Path path, Disk share) {
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        SystemMachine.daemon(() -> answer.complete(isMissing(path, share, LOOKS)))
                .start();
        return answer.completeOnTimeout(false, LONGEST_LOOK.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private static boolean isMissing(Path path, Disk share, int looks) {
        try {
            share.read(path).close();
            return false;
        } catch (NoSuchFileException missing) {
            return true;
        } catch (IOException unknown) {
            return looks > 1 && isMissing(path, share, looks - 1);
        }
    }

    private List<String> names() {
        try {
            return machine.disk().list(folder).stream()
                    .filter(name -> name.endsWith(OutboxFile.SUFFIX))
                    .map(name -> name.substring(0, name.length() - OutboxFile.SUFFIX.length()))
                    .filter(name -> name.startsWith(prefix) || name.endsWith(tag))
                    .toList();
        } catch (IOException noneYet) {
            return List.of();
        }
    }
}
