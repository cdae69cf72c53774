package org.planwright.share.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.Stamp;
import org.planwright.storage.disk.SystemDisk;

/** The real disk, which tells when its user reaches a {@link Moment}. */
final class TrappedDisk implements Disk {
    private final Disk real = new SystemDisk();
    private final Path planName;
    private final Consumer<Moment> trap;

    TrappedDisk(Path plan, Consumer<Moment> trap) {
        this.planName = plan.getFileName();
        this.trap = trap;
    }

    @Override
    public Path resolve(Path file) throws IOException {
        return real.resolve(file);
    }

    @Override
    public boolean isWritable(Path path) throws IOException {
        return real.isWritable(path);
    }

    @Override
    public Stamp stamp(Path file) throws IOException {
        return real.stamp(file);
    }

    @Override
    public void admitFolderWriters(Path path) throws IOException {
        real.admitFolderWriters(path);
    }

    @Override
    public boolean excludesFolderWriters(Path file) throws IOException {
        return real.excludesFolderWriters(file);
    }

    @Override
    public OpenFile read(Path file) throws IOException {
        return real.read(file);
    }

    @Override
    public OpenFile update(Path file) throws IOException {
        if (!file.endsWith(planName)) {
            return real.update(file);
        }
        trap.accept(Moment.LOCKED);
        return new Trapped(real.update(file), true);
    }

    @Override
    public OpenFile create(Path file, Path model) throws IOException {
        return file.toString().endsWith("successor")
                ? new Trapped(real.create(file, model), false)
                : real.create(file, model);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        real.createFolder(folder);
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        return real.list(folder);
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        if (to.endsWith(planName)) {
            trap.accept(Moment.COMPACTED);
        }
        real.rename(from, to);
    }

    @Override
    public void forceFolder(Path folder) {
        real.forceFolder(folder);
    }

    @Override
    public void delete(Path path) throws IOException {
        real.delete(path);
    }

    /** The plan, or else its successor. */
    private final class Trapped implements OpenFile {
        private final OpenFile file;
        private final boolean isPlan;

        Trapped(OpenFile file, boolean isPlan) {
            this.file = file;
            this.isPlan = isPlan;
        }

        @Override
        public void write(long position, ByteBuffer bytes) throws IOException {
            int half = bytes.remaining() / 2;
            if (isPlan) {
                trap.accept(Moment.RESERVED);
            }
            file.write(position, bytes.slice(bytes.position(), half));
            trap.accept(isPlan ? Moment.HALF_WRITTEN : Moment.COMPACTING);
            file.write(position + half, bytes.position(bytes.position() + half));
            if (isPlan) {
                trap.accept(Moment.WRITTEN);
            }
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public int read(long position, ByteBuffer into) throws IOException {
            return file.read(position, into);
        }

        @Override
        public void force() throws IOException {
            file.force();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
