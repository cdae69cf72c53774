package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Ids;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Pace;

/**
 * One waiter's place in the queue for a lock: an empty file, numbered after those that were there. The queue only says
 * who tries next, so nothing but fairness depends on it.
 */
final class Ticket implements AutoCloseable {
    private static final String PREFIX = "wait-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{12})-\\w+");

    /** Two who came at once have the same number, and the same right. */
    private static final Comparator<String> BY_NUMBER = Comparator.comparingLong(Ticket::number);

    /** The first in line may be dead, and is passed over when it has not moved for this long. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final HiddenFolder home;
    private final Path plan;
    private final Disk disk;
    private final Pace pace;
    private List<String> queue = List.of();
    private @Nullable String own;
    private @Nullable String first;
    private long firstSince;

    Ticket(HiddenFolder home, Path plan, Disk disk, Pace pace) {
        this.home = home;
        this.plan = plan;
        this.disk = disk;
        this.pace = pace;
    }

    private static long number(String name) {
        return Long.parseLong(name, PREFIX.length(), name.lastIndexOf('-'), 10);
    }

    /** Looks at the queue, and says whether to try the lock now. */
    boolean isCalled() throws IOException {
        queue = home.names(PREFIX).stream().filter(NAME.asMatchPredicate()).toList();
        String head = ahead() == 0 ? null : Collections.min(queue, BY_NUMBER);
        if (!Objects.equals(head, first)) {
            first = head;
            firstSince = pace.nanos();
        }
        return head == null || pace.nanos() - firstSince >= PATIENCE.toNanos();
    }

    /** How many came earlier, at the last look. */
    int ahead() {
        String name = own;
        return (int) queue.stream()
                .filter(other -> name == null || BY_NUMBER.compare(other, name) < 0)
                .count();
    }

    /** Joins the queue, or takes the old place again after having been passed over. */
    void join() throws IOException {
        String name = own;
        if (name == null) {
            long last = queue.isEmpty() ? 0 : number(Collections.max(queue, BY_NUMBER));
            name = String.format(Locale.ROOT, "%s%012d-%s", PREFIX, last + 1, Ids.random());
            own = name;
        }
        if (!queue.contains(name)) {
            try {
                disk.create(home.resolve(name), plan).close();
            } catch (NoSuchFileException | FileAlreadyExistsException seenAtTheNextLook) {
                return;
            }
        }
    }

    /** The lock is won. Whoever was passed over for that loses their ticket, so that nobody else waits for them. */
    void served() {
        String passedOver = first;
        if (passedOver != null) {
            disk.tryDelete(home.resolve(passedOver));
        }
    }

    @Override
    public void close() {
        String name = own;
        if (name != null) {
            disk.tryDelete(home.resolve(name));
        }
    }
}
