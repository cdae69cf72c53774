package org.planwright.storage.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.planwright.core.change.Ids;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.Stamp;

/** A file system in memory. Folders list in the order of creation, so that random names do not change a run. */
class MemoryDisk implements Disk {
    private final Folder root = new Folder(new LinkedHashMap<>());

    private sealed interface Node {}

    private record Folder(Map<String, Node> entries) implements Node {}

    private static final class File implements Node, OpenFile {
        private final String key = Ids.random();
        private byte[] bytes = new byte[0];
        private int size;

        @Override
        public long size() {
            return size;
        }

        @Override
        public int read(long position, ByteBuffer into) {
            if (position >= size) {
                return -1;
            }
            int count = (int) Math.min(into.remaining(), size - position);
            into.put(bytes, (int) position, count);
            return count;
        }

        @Override
        public void write(long position, ByteBuffer from) {
            size = Math.max(size, (int) position + from.remaining());
            bytes = size > bytes.length ? Arrays.copyOf(bytes, 2 * size) : bytes;
            from.get(bytes, (int) position, from.remaining());
        }

        @Override
        public void force() {
            // Nothing here outlives the test anyway.
        }

        @Override
        public void close() {
            // There is no handle.
        }
    }

    private Node find(Path path) throws NoSuchFileException {
        Node node = path.getParent() == null ? root : beside(path).get(name(path));
        if (node == null) {
            throw new NoSuchFileException(path.toString());
        }
        return node;
    }

    private Map<String, Node> beside(Path path) throws NoSuchFileException {
        return ((Folder) find(path.getParent())).entries();
    }

    private static String name(Path path) {
        return path.getFileName().toString();
    }

    private <T extends Node> T add(Path path, T node) throws IOException {
        if (beside(path).putIfAbsent(name(path), node) != null) {
            throw new FileAlreadyExistsException(path.toString());
        }
        return node;
    }

    boolean exists(Path path) {
        try {
            find(path);
            return true;
        } catch (NoSuchFileException missing) {
            return false;
        }
    }

    byte[] bytes(Path path) throws IOException {
        File file = (File) find(path);
        return Arrays.copyOf(file.bytes, file.size);
    }

    /** With all that is in it. */
    void remove(Path path) throws IOException {
        beside(path).remove(name(path));
    }

    void truncate(Path path, int size) throws IOException {
        File file = (File) find(path);
        file.bytes = Arrays.copyOf(file.bytes, size);
        file.size = size;
    }

    /** The content of every file, one after the other. */
    String everything() {
        return text(root);
    }

    private static String text(Node node) {
        return node instanceof File file
                ? new String(file.bytes, 0, file.size, StandardCharsets.UTF_8)
                : ((Folder) node)
                        .entries().values().stream().map(MemoryDisk::text).collect(Collectors.joining());
    }

    @Override
    public Path resolve(Path file) {
        return file;
    }

    @Override
    public boolean isWritable(Path path) {
        return true;
    }

    @Override
    public Stamp stamp(Path path) throws IOException {
        return find(path) instanceof File file ? new Stamp(file.key, file.size, 0, 0, 1) : new Stamp("", 0, 0, 0, 1);
    }

    @Override
    public void admitFolderWriters(Path path) {
        // Everything here is open to all.
    }

    @Override
    public boolean excludesFolderWriters(Path file) {
        return false;
    }

    @Override
    public OpenFile read(Path file) throws IOException {
        return (File) find(file);
    }

    @Override
    public OpenFile update(Path file) throws IOException {
        return read(file);
    }

    @Override
    public OpenFile create(Path file, Path model) throws IOException {
        return add(file, new File());
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        add(folder, new Folder(new LinkedHashMap<>()));
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        return List.copyOf(((Folder) find(folder)).entries().keySet());
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        beside(to).put(name(to), find(from));
        beside(from).remove(name(from));
    }

    @Override
    public void forceFolder(Path folder) {
        // As for a file.
    }

    @Override
    public void delete(Path path) throws IOException {
        try {
            if (find(path) instanceof Folder folder && !folder.entries().isEmpty()) {
                throw new DirectoryNotEmptyException(path.toString());
            }
            beside(path).remove(name(path));
        } catch (NoSuchFileException gone) {
            return;
        }
    }
}
