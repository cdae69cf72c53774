package org.planwright.storage.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.stream.Stream;
import org.planwright.storage.text.Messages;

/** The file systems of this machine, mounted shares included. */
public final class SystemDisk implements Disk {
    private static final int MOST_LINKS = 40;

    @Override
    public Path resolve(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        // toRealPath alone would fail on a link to a file that is yet to be written.
        for (int links = 0; Files.isSymbolicLink(path) && links < MOST_LINKS; links++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            requireRegular(path);
            return path.toRealPath();
        }
        Path folder = path.getParent();
        return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
    }

    @Override
    public boolean isWritable(Path file) {
        return Files.isWritable(file.getParent()) && (Files.isWritable(file) || Files.notExists(file));
    }

    @Override
    public OpenFile read(Path file) throws IOException {
        requireRegular(file);
        return new Channel(FileChannel.open(file, StandardOpenOption.READ));
    }

    @Override
    public OpenFile update(Path file) throws IOException {
        return new Channel(FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE));
    }

    @Override
    public OpenFile create(Path file, Path model) throws IOException {
        boolean modelled = Files.exists(model);
        if (modelled && !Files.isWritable(model)) {
            throw new AccessDeniedException(model.toString());
        }
        FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (modelled) {
            copyAccess(model, file);
        }
        return new Channel(channel);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        Files.createDirectory(folder);
        if (isPosix(folder)) {
            // Otherwise the creator's umask would keep colleagues from clearing away a dead lock.
            attempt(() -> share(folder, Files.readAttributes(folder.getParent(), PosixFileAttributes.class)));
        } else if (folder.getFileName().toString().startsWith(".")) {
            attempt(() -> Files.setAttribute(folder, "dos:hidden", true));
        }
    }

    /** Gives a path the wanted group and permissions, and returns the attributes that it had. */
    private static PosixFileAttributes share(Path path, PosixFileAttributes wanted) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        PosixFileAttributes own = view.readAttributes();
        if (!own.group().equals(wanted.group())) {
            attempt(() -> view.setGroup(wanted.group()));
        }
        if (!own.permissions().equals(wanted.permissions())) {
            view.setPermissions(wanted.permissions());
        }
        return own;
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void forceFolder(Path folder) {
        attempt(() -> {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        });
    }

    @Override
    public void delete(Path path) throws IOException {
        Files.deleteIfExists(path);
    }

    /** Opening a pipe would block, and renaming over a device would replace it. */
    private static void requireRegular(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            String reason = attributes.isDirectory() ? Messages.get("disk.folder") : Messages.get("disk.special");
            throw new FileSystemException(file.toString(), null, reason);
        }
    }

    private static void copyAccess(Path model, Path file) {
        if (isPosix(file)) {
            attempt(() -> {
                PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
                PosixFileAttributes own = share(file, wanted);
                if (!own.owner().equals(wanted.owner())) {
                    Files.setOwner(file, wanted.owner());
                }
            });
        } else {
            attempt(() -> Files.setAttribute(file, "acl:acl", Files.getAttribute(model, "acl:acl")));
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** For what many file systems do not offer, or allow only to their administrator. */
    private static boolean attempt(Courtesy courtesy) {
        try {
            courtesy.run();
            return true;
        } catch (IOException | UnsupportedOperationException unavailable) {
            return false;
        }
    }

    private interface Courtesy {
        void run() throws IOException;
    }

    private record Channel(FileChannel channel) implements OpenFile {
        @Override
        public long size() throws IOException {
            return channel.size();
        }

        @Override
        public int read(long position, ByteBuffer into) throws IOException {
            return channel.read(into, position);
        }

        @Override
        public void write(long position, ByteBuffer bytes) throws IOException {
            for (long next = position; bytes.hasRemaining(); ) {
                next += channel.write(bytes, next);
            }
        }

        @Override
        public void force() throws IOException {
            channel.force(false);
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
