package org.planwright.storage.disk;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.core.change.Ids;

/** This computer. There is one, because the system keeps file locks for a process as a whole. */
public enum SystemMachine implements Machine {
    INSTANCE;

    private static final Pattern PROCESS = Pattern.compile("(\\d{1,18})@(.*)");

    private final Disk disk = new SystemDisk();
    private final Executor errands = Executors.newCachedThreadPool(SystemMachine::daemon);
    private final String name = Integer.toHexString(computerName().hashCode());

    /** Even a failed try at a file that this process has locked would release that lock, by closing the file. */
    private final Set<Path> claimed = ConcurrentHashMap.newKeySet();

    /** Not a Job: a share that hangs must neither hold up the end of the program nor show as running work. */
    public static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Plan storage");
        thread.setDaemon(true);
        return thread;
    }

    /** Containers on one Linux computer count as several, as they do not see each other's processes. */
    private static String computerName() {
        String windows = System.getenv("COMPUTERNAME");
        Path linux = Path.of("/proc/sys/kernel/random/boot_id");
        try {
            if (Files.exists(linux)) {
                return Files.readString(linux) + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
            }
            return windows == null ? InetAddress.getLocalHost().getHostName() : windows;
        } catch (IOException unknown) {
            return Ids.random();
        }
    }

    @Override
    public Disk disk() {
        return disk;
    }

    @Override
    public void createPrivateFolder(Path folder) throws IOException {
        if (Files.notExists(folder.getParent())) {
            Files.createDirectories(folder.getParent());
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
    }

    @Override
    public Executor errands() {
        return errands;
    }

    @Override
    public String process() {
        return ProcessHandle.current().pid() + "@" + name;
    }

    @Override
    public boolean hasEnded(String process) {
        Matcher parts = PROCESS.matcher(process);
        return parts.matches()
                && name.equals(parts.group(2))
                && ProcessHandle.of(Long.parseLong(parts.group(1))).isEmpty();
    }

    @Override
    @SuppressWarnings("resource")
    public Optional<Closeable> claim(Path file) throws IOException {
        Path path = disk.resolve(file);
        if (!claimed.add(path)) {
            return Optional.empty();
        }
        Closeable claim = () -> claimed.remove(path);
        boolean granted = false;
        try {
            FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            claim = () -> {
                try {
                    channel.close();
                } finally {
                    claimed.remove(path);
                }
            };
            granted = channel.tryLock() != null;
            return granted ? Optional.of(claim) : Optional.empty();
        } finally {
            if (!granted) {
                claim.close();
            }
        }
    }
}
