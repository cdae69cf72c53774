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
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.storage.text.Messages;

/** The file systems of this machine, mounted shares included. */
public final class SystemDisk implements Disk {
    private static final int MOST_LINKS = 40;
    private static final int STICKY = 01000;

    @Override
    public Path resolve(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        // toRealPath alone would fail on a link to a file that is yet to be written.
        for (int links = 0; Files.isSymbolicLink(path) && links < MOST_LINKS; links++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            requireRegular(path);
            return RealFiles.realPath(path);
        }
        Path folder = path.getParent();
        return folder == null ? path : RealFiles.realPath(folder).resolve(path.getFileName());
    }

    @Override
    public boolean isWritable(Path path) {
        return RealFiles.isWritable(path) || Files.notExists(path);
    }

    @Override
    public Stamp stamp(Path file) throws IOException {
        return Stamp.read(file);
    }

    @Override
    public void admitFolderWriters(Path path) throws IOException {
        if (RealFiles.isUnix(path)) {
            UnixRights rights = UnixRights.of(path);
            UnixRights wanted = withFolderWriters(path, rights);
            if (!wanted.equals(rights)) {
                wanted.grantOn(path);
            }
        }
    }

    @Override
    public boolean excludesFolderWriters(Path file) throws IOException {
        if (!RealFiles.isUnix(file)) {
            return false;
        }
        UnixRights rights = UnixRights.of(file);
        return !withFolderWriters(file, rights).equals(rights)
                && RealFiles.modesAreReal(Files.getFileStore(file).type())
                && LibC.mayChangePermissions(rights.owner());
    }

    /** A folder like {@code /tmp} is open to all so that each can have their own files there, not to share them. */
    private static UnixRights withFolderWriters(Path path, UnixRights rights) throws IOException {
        UnixRights folder = UnixRights.of(path.getParent());
        boolean everybodys = (folder.others() & UnixRights.WRITE) != 0 && isSticky(path.getParent());
        return everybodys ? rights : rights.withWritersOf(folder, Files.isDirectory(path));
    }

    private static boolean isSticky(Path folder) throws IOException {
        return ((Integer) Files.getAttribute(folder, "unix:mode") & STICKY) != 0;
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
        if (modelled && !RealFiles.isWritable(model)) {
            throw new AccessDeniedException(model.toString());
        }
        FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (modelled) {
            FileStep.attempt(() -> copyAccess(model, file));
        }
        return new Channel(channel);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        Files.createDirectory(folder);
        if (RealFiles.isUnix(folder)) {
            // Otherwise the creator's umask would keep colleagues from clearing away a dead lock.
            FileStep.attempt(() -> UnixRights.of(folder.getParent()).grantOn(folder));
        } else if (folder.getFileName().toString().startsWith(".")) {
            FileStep.attempt(() -> Files.setAttribute(folder, "dos:hidden", true));
        }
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
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException refused) {
            if (RealFiles.isUnix(to)
                    && Files.exists(from)
                    && Files.exists(to)
                    && isSticky(to.getParent())
                    && !Files.getOwner(to).equals(Files.getOwner(from))) {
                throw new Renames.Forbidden(
                        to,
                        Messages.get(
                                "disk.sticky",
                                to.getParent(),
                                Files.getOwner(to).getName()));
            }
            throw refused;
        }
    }

    @Override
    public void forceFolder(Path folder) {
        FileStep.attempt(() -> {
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
        if (!RealFiles.isFile(file, attributes)) {
            String reason = attributes.isDirectory() ? Messages.get("disk.folder") : Messages.get("disk.special");
            throw new FileSystemException(file.toString(), null, reason);
        }
    }

    private static void copyAccess(Path model, Path file) throws IOException {
        if (RealFiles.isUnix(file)) {
            UnixRights.of(model).grantOn(file);
            return;
        }
        AclFileAttributeView from = Files.getFileAttributeView(model, AclFileAttributeView.class);
        AclFileAttributeView to = Files.getFileAttributeView(file, AclFileAttributeView.class);
        if (from != null && to != null) {
            // Entries that the JDK writes no longer follow the folder. It reads "open to all" as no entries, and
            // writes no entries as "open to nobody". So only a list that was set on the model itself is copied.
            List<AclEntry> wanted = from.getAcl();
            if (!wanted.isEmpty() && !Set.copyOf(wanted).equals(Set.copyOf(to.getAcl()))) {
                to.setAcl(wanted);
            }
        }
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
