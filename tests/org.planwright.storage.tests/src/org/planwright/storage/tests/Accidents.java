package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.session.PlanFiles;

/** What people and servers do to a plan's file while it is in use. It can happen before any file operation. */
final class Accidents {
    enum Kind {
        NONE,
        /** An earlier copy of the same generation is written over the plan, or renamed over it. */
        RESTORE,
        /** Records are cut off anywhere, as after a crash of the server. */
        TRUNCATE,
        DELETE_HIDDEN_FOLDER,
        RENAME,
        /** The plan is deleted, and fetched back from the bin later. */
        DELETE;

        boolean takesRecords() {
            return this == RESTORE || this == TRUNCATE;
        }
    }

    private static final String SNAPSHOT_END = "<?snapshot crc=\"";

    private final Kind kind;
    private final FaultyShare share;
    private final Random random;
    private final List<Path> oldNames = new ArrayList<>();
    private final List<byte[]> copies = new ArrayList<>();
    private int count;

    /** The rest of an accident that takes a while. */
    private @Nullable Rest rest;

    private interface Rest {
        void happen() throws IOException;
    }

    Accidents(Kind kind, FaultyShare share, Random random) {
        this.kind = kind;
        this.share = share;
        this.random = random;
    }

    /** How many have happened. */
    int count() {
        return count;
    }

    /** Writes and renames are rare among the operations, and matter most. */
    void mayStrike(String operation) throws IOException {
        if (rest != null) {
            if (share.happens(kind == Kind.DELETE ? 60 : 6)) {
                end();
            }
        } else if (share.happens("write".equals(operation) || "rename".equals(operation) ? 30 : 400)
                && share.exists(share.plan())) {
            strike(share.plan());
        }
    }

    void end() throws IOException {
        Rest last = rest;
        rest = null;
        if (last != null) {
            last.happen();
        }
    }

    void checkOldNames() {
        oldNames.forEach(name -> assertFalse(share.exists(name), "An old name came back"));
    }

    private void strike(Path plan) throws IOException {
        byte[] now = share.bytes(plan);
        int snapshot = snapshotBytes(now);
        count++;
        switch (kind) {
            case RESTORE -> restore(plan, now, snapshot);
            case TRUNCATE -> share.truncate(plan, snapshot + random.nextInt(now.length - snapshot + 1));
            case DELETE_HIDDEN_FOLDER -> share.remove(FaultyShare.hiddenFolder(plan));
            case RENAME -> rename(plan);
            case DELETE -> delete(plan, now);
            default -> count--;
        }
    }

    private static int snapshotBytes(byte[] plan) {
        String text = new String(plan, StandardCharsets.ISO_8859_1);
        return text.indexOf('\n', text.indexOf(SNAPSHOT_END)) + 1;
    }

    private void restore(Path plan, byte[] now, int snapshot) throws IOException {
        copies.removeIf(copy -> copy.length < snapshot || !Arrays.equals(copy, 0, snapshot, now, 0, snapshot));
        if (isSound(now)) {
            copies.add(now);
        }
        copies.add(Arrays.copyOf(now, snapshot));
        byte[] copy = copies.get(random.nextInt(copies.size()));
        if (random.nextInt(4) == 0) {
            share.remove(plan);
            share.create(plan, plan).write(0, ByteBuffer.wrap(copy));
        } else {
            // As cp does it: the file is emptied, and filled piece by piece.
            OpenFile file = share.update(plan);
            int first = random.nextInt(snapshot);
            share.truncate(plan, 0);
            file.write(0, ByteBuffer.wrap(copy, 0, first));
            rest = () -> file.write(first, ByteBuffer.wrap(copy, first, copy.length - first));
            if (random.nextBoolean()) {
                end();
            }
        }
    }

    private static boolean isSound(byte[] plan) {
        try {
            PlanFileReader.verify(new ByteArrayInputStream(plan));
            return true;
        } catch (IOException damaged) {
            return false;
        }
    }

    /** A new file that a failed writer has left ready cannot be told from one whose rename was cut off. */
    private void rename(Path plan) throws IOException {
        if (!share.hasAbandonedSuccessor()) {
            oldNames.add(plan);
            share.renamePlan("shop " + count + "." + PlanFiles.EXTENSION);
        }
    }

    /** Once a new file is ready, a deletion cannot be told from the first half of its rename. */
    private void delete(Path plan, byte[] content) throws IOException {
        if (share.hasSuccessor()) {
            return;
        }
        share.removePlan();
        oldNames.add(plan);
        rest = () -> {
            checkOldNames();
            oldNames.clear();
            share.create(plan, plan).write(0, ByteBuffer.wrap(content));
        };
    }
}
