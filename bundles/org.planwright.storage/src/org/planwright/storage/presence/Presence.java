package org.planwright.storage.presence;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.change.Ids;
import org.planwright.storage.Colleague;
import org.planwright.storage.InUseException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.text.Messages;

/**
 * One session's card in the plan's hidden folder, and what it sees of the others'.
 *
 * <p>Nothing that is written depends on it: a hold only spares people work that a save would refuse. So where cards
 * cannot be read or written, the session goes on without them.
 */
public final class Presence {
    /** How often {@link #renew} should be called. */
    public static final Duration BEAT = Duration.ofSeconds(1);

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
    private static final int DELETE_ATTEMPTS = 3;

    private final Path shownAs;
    private final Path plan;
    private final Host host;
    private final String author;
    private final HiddenFolder home;
    private final String name = Sightings.PREFIX + Ids.random();
    private final Set<String> own = ConcurrentHashMap.newKeySet();
    private final Sightings sightings;
    private volatile Set<String> selection = Set.of();
    private volatile List<Colleague> colleagues = List.of();
    private volatile boolean holds;
    private long beat;
    private boolean left;

    /** @param plan the file's resolved path */
    public Presence(PlanFile file, Path plan, String author) {
        this.shownAs = file.path();
        this.plan = plan;
        this.host = file.host();
        this.author = author;
        this.home = new HiddenFolder(plan, host.disk());
        this.sightings = new Sightings(home, host, own);
        own.add(name);
    }

    /** The other is the same person's, and is about to leave. */
    public void succeed(Presence other) {
        own.add(other.name);
    }

    /** Never blocks. */
    public List<Colleague> colleagues() {
        return colleagues;
    }

    /** Never blocks; it goes out with the next beat. */
    public void select(Collection<String> ids) {
        selection = ids.stream().limit(Card.MOST_SELECTED).collect(Collectors.toUnmodifiableSet());
    }

    public boolean holds() {
        return holds;
    }

    /**
     * Shows that this session lives.
     *
     * @return a sentence if the folder denies that, and so denies edits too
     */
    public synchronized Optional<String> renew() {
        if (left) {
            return Optional.empty();
        }
        byte[] card = new Card(++beat, host.machine().process(), holds, new Colleague(author, selection)).bytes();
        Disk disk = host.disk();
        try {
            try {
                disk.overwrite(home.resolve(name), plan, card);
            } catch (NoSuchFileException noHome) {
                // Without the plan, this may be the empty folder under a share that is not mounted.
                disk.read(plan).close();
                home.create();
                disk.overwrite(home.resolve(name), plan, card);
            }
            return Optional.empty();
        } catch (AccessDeniedException denied) {
            return Optional.of(Failures.unwritable(plan.getParent()));
        } catch (IOException passing) {
            return Optional.empty();
        }
    }

    /** Brings {@link #colleagues} up to date. */
    public void look() {
        cards();
    }

    private Map<String, Card> holders() {
        Map<String, Card> cards = cards();
        cards.values().removeIf(card -> !card.holds());
        return cards;
    }

    private synchronized Map<String, Card> cards() {
        Map<String, Card> cards = new HashMap<>();
        try {
            cards.putAll(sightings.look());
        } catch (IOException unreachable) {
            cards.clear();
        }
        colleagues = cards.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(each -> each.getValue().person())
                .sorted(Comparator.comparing(Colleague::name))
                .toList();
        return cards;
    }

    /**
     * Returns when nobody else holds the plan. A holder is watched until it beats, leaves or proves dead.
     *
     * @throws OperationCanceledException once the monitor is cancelled
     */
    public void requireFree(IProgressMonitor monitor) throws InUseException {
        Optional<Card> holder = anyAlive(this::holders, monitor);
        if (holder.isPresent()) {
            throw new InUseException(shownAs, holder.get().person().name());
        }
    }

    /** Likewise, when nobody else has the plan open at all, so that another can take its place. */
    public void requireAlone(IProgressMonitor monitor) throws PlanFileException {
        Optional<Card> other = anyAlive(this::cards, monitor);
        if (other.isPresent()) {
            throw new PlanFileException(
                    shownAs,
                    Messages.get("session.notReplaced", other.get().person().name()));
        }
    }

    private Optional<Card> anyAlive(Supplier<Map<String, Card>> look, IProgressMonitor monitor) {
        Map<String, Long> firstBeats = new HashMap<>();
        for (Map<String, Card> cards = look.get(); !cards.isEmpty(); cards = look.get()) {
            for (Map.Entry<String, Card> each : cards.entrySet()) {
                Card card = each.getValue();
                if (firstBeats.computeIfAbsent(each.getKey(), key -> card.beat()) != card.beat()) {
                    return Optional.of(card);
                }
            }
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            host.pace().pause(BETWEEN_LOOKS);
        }
        return Optional.empty();
    }

    /** Takes the plan for this session alone. Of two who try at once, at least one sees the other and steps back. */
    public void hold(IProgressMonitor monitor) throws InUseException {
        while (!holds) {
            requireFree(monitor);
            holds = true;
            renew();
            if (!holders().isEmpty()) {
                release();
                host.pace()
                        .pause(BETWEEN_LOOKS
                                .multipliedBy(1 + ThreadLocalRandom.current().nextInt(20))
                                .dividedBy(10));
            }
        }
    }

    public void release() {
        if (holds) {
            holds = false;
            renew();
        }
    }

    /** Takes the card away for good. */
    public synchronized void leave() {
        left = true;
        // A share refuses while somebody is reading it.
        for (int i = 0; beat > 0 && i < DELETE_ATTEMPTS && !host.disk().tryDelete(home.resolve(name)); i++) {
            host.pace().pause(BETWEEN_LOOKS);
        }
        if (holds) {
            home.tidy();
        }
    }
}
