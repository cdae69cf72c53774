package org.planwright.storage.disk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The access control list of a file on Linux, for which the JDK has no view. The kernel keeps it in an extended
 * attribute: a version, then entries of a tag, rights and an id, in the order of their tags and ids.
 */
record PosixAcl(int owner, Map<Integer, Integer> users, int group, Map<Integer, Integer> groups, int others) {
    private static final String ATTRIBUTE = "system.posix_acl_access";
    private static final int VERSION = 2;
    private static final int ENTRY_BYTES = 8;
    private static final int NO_ID = -1;

    private static final int OWNER = 0x01;
    private static final int USER = 0x02;
    private static final int OWN_GROUP = 0x04;
    private static final int GROUP = 0x08;
    private static final int MASK = 0x10;
    private static final int OTHERS = 0x20;

    /** Empty if the path has only a mode. The rights are as stored, without the mask. */
    static Optional<PosixAcl> read(Path path) {
        return LibC.attribute(path, ATTRIBUTE)
                .map(bytes -> ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN))
                .filter(bytes -> bytes.remaining() >= Integer.BYTES && bytes.getInt() == VERSION)
                .map(PosixAcl::parse);
    }

    private static PosixAcl parse(ByteBuffer entries) {
        int owner = 0;
        int group = 0;
        int others = 0;
        Map<Integer, Integer> users = new TreeMap<>();
        Map<Integer, Integer> groups = new TreeMap<>();
        while (entries.remaining() >= ENTRY_BYTES) {
            int tag = entries.getShort();
            int rights = entries.getShort();
            int id = entries.getInt();
            switch (tag) {
                case OWNER -> owner = rights;
                case USER -> users.put(id, rights);
                case OWN_GROUP -> group = rights;
                case GROUP -> groups.put(id, rights);
                case OTHERS -> others = rights;
                default -> {
                    // The mask is in the mode as well.
                }
            }
        }
        return new PosixAcl(owner, users, group, groups, others);
    }

    /** Whether it says more than a mode can. */
    boolean namesAnybody() {
        return !users.isEmpty() || !groups.isEmpty();
    }

    /** This sets the mode too. False where there are no such lists, or the path is somebody else's. */
    boolean writeTo(Path path) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + ENTRY_BYTES * (4 + users.size() + groups.size()))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(VERSION);
        put(bytes, OWNER, NO_ID, owner);
        users.forEach((id, rights) -> put(bytes, USER, id, rights));
        put(bytes, OWN_GROUP, NO_ID, group);
        groups.forEach((id, rights) -> put(bytes, GROUP, id, rights));
        if (namesAnybody()) {
            int mask = Stream.concat(users.values().stream(), groups.values().stream())
                    .reduce(group, (some, more) -> some | more);
            put(bytes, MASK, NO_ID, mask);
        }
        put(bytes, OTHERS, NO_ID, others);
        return LibC.setAttribute(path, ATTRIBUTE, Arrays.copyOf(bytes.array(), bytes.position()));
    }

    private static void put(ByteBuffer bytes, int tag, int id, int rights) {
        bytes.putShort((short) tag).putShort((short) rights).putInt(id);
    }
}
