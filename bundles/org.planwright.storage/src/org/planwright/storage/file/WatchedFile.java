package org.planwright.storage.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.planwright.storage.disk.OpenFile;

/** A file whose reads and writes let a long job report progress, notice cancellation and renew its lease. */
record WatchedFile(OpenFile file, Watcher watcher) implements OpenFile {
    interface Watcher {
        void passed(int bytes) throws IOException;
    }

    /** The whole content of a file that the caller closes. */
    @SuppressWarnings("resource")
    static InputStream input(OpenFile file, Watcher watcher) {
        return new WatchedFile(file, watcher).input(0);
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public int read(long position, ByteBuffer into) throws IOException {
        int count = file.read(position, into);
        watcher.passed(Math.max(0, count));
        return count;
    }

    @Override
    public void write(long position, ByteBuffer bytes) throws IOException {
        watcher.passed(bytes.remaining());
        file.write(position, bytes);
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
