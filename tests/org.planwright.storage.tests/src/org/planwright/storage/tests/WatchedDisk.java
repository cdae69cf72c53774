package org.planwright.storage.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.Stamp;

/** A disk with a hook before every operation that can fail it, or let others work meanwhile. */
final class WatchedDisk implements Disk {
    private final Disk real;
    private volatile Hook hook = operation -> {};
    private long bytesRead;
    private int openFiles;

    interface Hook {
        void before(String operation) throws IOException;
    }

    WatchedDisk(Disk real) {
        this.real = real;
    }

    void setHook(Hook newHook) {
        hook = newHook;
    }

    void heal() {
        hook = operation -> {};
    }

    void disconnect() {
        hook = operation -> {
            throw new IOException("Host is down");
        };
    }

    /** Runs the hook before the operation with this number, counted from now. The result tells if it came to that. */
    AtomicBoolean at(int number, Hook once) {
        AtomicInteger count = new AtomicInteger();
        AtomicBoolean reached = new AtomicBoolean();
        hook = operation -> {
            if (count.getAndIncrement() == number) {
                reached.set(true);
                once.before(operation);
            }
        };
        return reached;
    }

    long bytesRead() {
        return bytesRead;
    }

    int openFiles() {
        return openFiles;
    }

    private Disk pass(String operation) throws IOException {
        hook.before(operation);
        return real;
    }

    @Override
    public Path resolve(Path file) throws IOException {
        return pass("resolve").resolve(file);
    }

    @Override
    public boolean isWritable(Path file) throws IOException {
        return pass("access").isWritable(file);
    }

    @Override
    public Stamp stamp(Path file) throws IOException {
        return pass("stamp").stamp(file);
    }

    @Override
    public void admitFolderWriters(Path path) throws IOException {
        pass("access").admitFolderWriters(path);
    }

    @Override
    public boolean excludesFolderWriters(Path file) throws IOException {
        return pass("access").excludesFolderWriters(file);
    }

    @Override
    public OpenFile read(Path file) throws IOException {
        return new Watched(pass("open").read(file));
    }

    @Override
    public OpenFile update(Path file) throws IOException {
        return new Watched(pass("open").update(file));
    }

    @Override
    public OpenFile create(Path file, Path model) throws IOException {
        return new Watched(pass("create").create(file, model));
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        pass("createFolder").createFolder(folder);
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        return pass("list").list(folder);
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        pass("rename").rename(from, to);
    }

    @Override
    public void forceFolder(Path folder) {
        // No test can see the difference, and it is slow.
    }

    @Override
    public void delete(Path path) throws IOException {
        pass("delete").delete(path);
    }

    private final class Watched implements OpenFile {
        private final OpenFile file;

        Watched(OpenFile file) {
            this.file = file;
            openFiles++;
        }

        @Override
        public long size() throws IOException {
            pass("size");
            return file.size();
        }

        @Override
        public int read(long position, ByteBuffer into) throws IOException {
            pass("read");
            int count = file.read(position, into);
            bytesRead += Math.max(0, count);
            return count;
        }

        /** In two halves, so that a fault can tear it. */
        @Override
        public void write(long position, ByteBuffer bytes) throws IOException {
            int half = bytes.remaining() / 2;
            pass("write");
            file.write(position, bytes.slice(bytes.position(), half));
            pass("write");
            file.write(position + half, bytes.position(bytes.position() + half));
        }

        @Override
        public void force() throws IOException {
            pass("force");
        }

        @Override
        public void close() throws IOException {
            openFiles--;
            file.close();
        }
    }
}
