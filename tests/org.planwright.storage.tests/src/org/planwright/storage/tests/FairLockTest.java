package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.lock.FolderLock;
import org.planwright.storage.lock.Lease;

class FairLockTest {
    private static final Path PLAN = Path.of("/shop.pwplan").toAbsolutePath();
    private static final int WRITERS = 32;

    private final MemoryDisk disk = new MemoryDisk();
    private final List<Integer> turns = new ArrayList<>();
    private Duration now = Duration.ZERO;

    private final FolderLock lock = new FolderLock(PLAN, disk, new Pace() {
        @Override
        public long nanos() {
            return now.toNanos();
        }

        @Override
        public void pause(Duration duration) {
            Activity.suspend();
        }
    });

    /** It has begun to wait, and wants the lock again as soon as it has had it. */
    private Activity writer(int number, int times) {
        Activity writer = new Activity(() -> {
            for (int i = 0; i < times; i++) {
                Lease lease = assertDoesNotThrow(() -> lock.acquire(Person.QUIET));
                turns.add(number);
                Activity.suspend();
                lease.close();
            }
        });
        writer.resume();
        return writer;
    }

    @Test
    void writersThatAlwaysWantTheLockTakeTurnsWhoeverLooksFirst() {
        List<Activity> writers = new ArrayList<>();
        for (int i = 0; i < WRITERS; i++) {
            writers.add(writer(i, 3));
        }

        for (Random random = new Random(1); !writers.isEmpty(); ) {
            int next = random.nextInt(writers.size());
            if (writers.get(next).resume()) {
                writers.remove(next);
            }
        }

        assertEquals(IntStream.range(0, 3 * WRITERS).mapToObj(i -> i % WRITERS).toList(), turns);
    }

    @Test
    void aWaiterThatDiedDelaysOneOtherByHalfASecond() {
        Activity holder = writer(0, 1);
        writer(1, 1);
        Activity next = writer(2, 2);
        holder.resume();
        next.resume();
        assertEquals(List.of(0), turns);

        now = Duration.ofMillis(500);
        next.resume();
        next.resume();

        assertEquals(List.of(0, 2, 2), turns);
    }
}
