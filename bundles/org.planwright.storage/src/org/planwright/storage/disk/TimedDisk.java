package org.planwright.storage.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongSupplier;

/** A disk that can tell another thread for how long its present operation has not returned. For one user at a time. */
public final class TimedDisk implements Disk {
    private final Disk disk;
    private final LongSupplier nanos;
    private volatile OptionalLong started = OptionalLong.empty();

    private interface Question<T> {
        T ask() throws IOException;
    }

    public TimedDisk(Disk disk, LongSupplier nanos) {
        this.disk = disk;
        this.nanos = nanos;
    }

    /** Zero between operations. */
    public Duration silence() {
        OptionalLong start = started;
        return start.isEmpty() ? Duration.ZERO : Duration.ofNanos(nanos.getAsLong() - start.getAsLong());
    }

    private <T> T ask(Question<T> question) throws IOException {
        started = OptionalLong.of(nanos.getAsLong());
        try {
            return question.ask();
        } finally {
            started = OptionalLong.empty();
        }
    }

    private void order(FileStep order) throws IOException {
        ask(() -> {
            order.run();
            return true;
        });
    }

    @Override
    public Path resolve(Path file) throws IOException {
        return ask(() -> disk.resolve(file));
    }

    @Override
    public boolean isWritable(Path file) throws IOException {
        return ask(() -> disk.isWritable(file));
    }

    @Override
    public Stamp stamp(Path file) throws IOException {
        return ask(() -> disk.stamp(file));
    }

    @Override
    public void admitFolderWriters(Path path) throws IOException {
        order(() -> disk.admitFolderWriters(path));
    }

    @Override
    public boolean excludesFolderWriters(Path file) throws IOException {
        return ask(() -> disk.excludesFolderWriters(file));
    }

    @Override
    public OpenFile read(Path file) throws IOException {
        return ask(() -> new Timed(disk.read(file)));
    }

    @Override
    public OpenFile update(Path file) throws IOException {
        return ask(() -> new Timed(disk.update(file)));
    }

    @Override
    public OpenFile create(Path file, Path model) throws IOException {
        return ask(() -> new Timed(disk.create(file, model)));
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        order(() -> disk.createFolder(folder));
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        return ask(() -> disk.list(folder));
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        order(() -> disk.rename(from, to));
    }

    @Override
    public void forceFolder(Path folder) {
        started = OptionalLong.of(nanos.getAsLong());
        disk.forceFolder(folder);
        started = OptionalLong.empty();
    }

    @Override
    public void delete(Path path) throws IOException {
        order(() -> disk.delete(path));
    }

    private final class Timed implements OpenFile {
        private final OpenFile file;

        Timed(OpenFile file) {
            this.file = file;
        }

        @Override
        public long size() throws IOException {
            return ask(file::size);
        }

        @Override
        public int read(long position, ByteBuffer into) throws IOException {
            return ask(() -> file.read(position, into));
        }

        @Override
        public void write(long position, ByteBuffer bytes) throws IOException {
            order(() -> file.write(position, bytes));
        }

        @Override
        public void force() throws IOException {
            order(file::force);
        }

        @Override
        public void close() throws IOException {
            order(file::close);
        }
    }
}
