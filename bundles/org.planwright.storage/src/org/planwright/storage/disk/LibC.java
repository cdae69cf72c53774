package org.planwright.storage.disk;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What permissions need of the C library and the JDK does not offer. It is loaded on first use, which a plan that only
 * its owner may write never comes to. Where it cannot be loaded, each question has its cautious answer.
 */
final class LibC {
    private static final int LONGEST_ATTRIBUTE = 8 << 10;
    private static final int MOST_GROUPS = 1024;
    private static final Optional<Functions> FUNCTIONS = load();

    /** A folder service can be slow, and each shared edit asks. */
    private static final Map<Integer, Set<Integer>> GROUPS = new ConcurrentHashMap<>();

    private LibC() {}

    /** Under their names in C. */
    interface Functions extends Library {
        int geteuid();

        @Nullable
        Pointer getpwuid(int user);

        int getgrouplist(String user, int group, int[] groups, int[] count);

        NativeLong getxattr(String path, String name, byte[] value, NativeLong size);

        int setxattr(String path, String name, byte[] value, NativeLong size, int flags);
    }

    private static Optional<Functions> load() {
        try {
            return Optional.of(Native.load(Platform.C_LIBRARY_NAME, Functions.class));
        } catch (LinkageError unavailable) {
            return Optional.empty();
        }
    }

    static boolean mayChangePermissions(int owner) {
        return FUNCTIONS
                .map(Functions::geteuid)
                .filter(user -> user == owner || user == 0)
                .isPresent();
    }

    static boolean isMember(int user, int group) {
        return GROUPS.computeIfAbsent(user, LibC::groupsOf).contains(group);
    }

    /** One at a time, as the library has one buffer for the account. */
    private static synchronized Set<Integer> groupsOf(int user) {
        Pointer account = FUNCTIONS.isPresent() ? FUNCTIONS.get().getpwuid(user) : null;
        if (account == null) {
            return Set.of();
        }
        // It starts with the name, the password, the user's id and that of the group.
        String name = account.getPointer(0).getString(0);
        int primary = account.getInt(2L * Native.POINTER_SIZE + Integer.BYTES);
        int[] groups = new int[MOST_GROUPS];
        int[] count = {MOST_GROUPS};
        FUNCTIONS.orElseThrow().getgrouplist(name, primary, groups, count);
        return Arrays.stream(groups).limit(count[0]).boxed().collect(Collectors.toUnmodifiableSet());
    }

    static Optional<byte[]> attribute(Path path, String name) {
        byte[] value = new byte[LONGEST_ATTRIBUTE];
        return onLinux()
                .map(c -> c.getxattr(path.toString(), name, value, new NativeLong(value.length))
                        .intValue())
                .filter(length -> length >= 0)
                .map(length -> Arrays.copyOf(value, length));
    }

    static boolean setAttribute(Path path, String name, byte[] value) {
        return onLinux()
                .filter(c -> c.setxattr(path.toString(), name, value, new NativeLong(value.length), 0) == 0)
                .isPresent();
    }

    /** Other systems have functions of these names with other parameters. */
    private static Optional<Functions> onLinux() {
        return FUNCTIONS.filter(any -> Platform.isLinux());
    }
}
