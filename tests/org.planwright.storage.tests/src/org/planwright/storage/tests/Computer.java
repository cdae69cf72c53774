package org.planwright.storage.tests;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.planwright.core.change.Ids;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Machine;

/** A computer with a profile in memory, on which processes start and are killed. */
final class Computer {
    static final Path PROFILE = Path.of("profile").toAbsolutePath();

    final MemoryDisk disk = new MemoryDisk();

    private final Map<Path, Program> claims = new HashMap<>();
    private final Set<String> ended = new HashSet<>();

    /** One process. Its errands run at once, unless it is given another way. */
    final class Program implements Machine {
        final WatchedDisk profile = new WatchedDisk(disk);
        Executor errands = Runnable::run;

        private final String name = Ids.random();

        void kill() {
            profile.disconnect();
            claims.values().removeIf(this::equals);
            ended.add(name);
        }

        @Override
        public Disk disk() {
            return profile;
        }

        @Override
        public void createPrivateFolder(Path folder) throws IOException {
            Path path = folder.getRoot();
            for (Path name : folder) {
                if (!profile.list(path).contains(name.toString())) {
                    profile.createFolder(path.resolve(name));
                }
                path = path.resolve(name);
            }
        }

        @Override
        public Executor errands() {
            return errand -> errands.execute(errand);
        }

        @Override
        public String process() {
            return name;
        }

        @Override
        public boolean hasEnded(String process) {
            return ended.contains(process);
        }

        @Override
        public Optional<Closeable> claim(Path file) throws IOException {
            if (hasEnded(name)) {
                throw new IOException("Killed");
            }
            return claims.putIfAbsent(file, this) == null
                    ? Optional.of(() -> claims.remove(file, this))
                    : Optional.empty();
        }
    }
}
