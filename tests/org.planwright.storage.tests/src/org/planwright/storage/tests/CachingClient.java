package org.planwright.storage.tests;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.Stamp;

/**
 * A share as an SMB or NFS client shows it: listings and missing names are remembered for a while. A change that the
 * client itself makes in a folder has it look at that folder afresh.
 */
final class CachingClient implements Disk {
    private final Disk server;
    private final Map<Path, Listing> listings = new HashMap<>();
    private final Map<Path, Long> missingSince = new HashMap<>();
    private int lifetime;
    private long now;

    private record Listing(List<String> names, long since) {}

    private interface Lookup<T> {
        T run() throws IOException;
    }

    /** @param lifetime in look-ups. A waiter makes about 20 during one lease. */
    CachingClient(Disk server, int lifetime) {
        this.server = server;
        this.lifetime = lifetime;
    }

    void stopCaching() {
        lifetime = 0;
    }

    private <T> T lookUp(Path path, Lookup<T> lookup) throws IOException {
        now++;
        listings.values().removeIf(listing -> now - listing.since() > lifetime);
        missingSince.values().removeIf(since -> now - since > lifetime);
        if (missingSince.containsKey(path)) {
            throw new NoSuchFileException(path.toString());
        }
        try {
            return lookup.run();
        } catch (NoSuchFileException missing) {
            missingSince.put(path, now);
            throw missing;
        }
    }

    private void changing(Path path) {
        listings.keySet().removeIf(folder -> folder.startsWith(path) || folder.equals(path.getParent()));
        missingSince.keySet().removeIf(name -> name.startsWith(path));
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        return lookUp(folder, () -> {
            if (!listings.containsKey(folder)) {
                listings.put(folder, new Listing(server.list(folder), now));
            }
            return listings.get(folder).names();
        });
    }

    @Override
    public Path resolve(Path file) throws IOException {
        return server.resolve(file);
    }

    @Override
    public boolean isWritable(Path path) throws IOException {
        return server.isWritable(path);
    }

    @Override
    public Stamp stamp(Path file) throws IOException {
        return server.stamp(file);
    }

    @Override
    public void admitFolderWriters(Path path) throws IOException {
        server.admitFolderWriters(path);
    }

    @Override
    public boolean excludesFolderWriters(Path file) throws IOException {
        return server.excludesFolderWriters(file);
    }

    @Override
    public OpenFile read(Path file) throws IOException {
        return lookUp(file, () -> server.read(file));
    }

    @Override
    public OpenFile update(Path file) throws IOException {
        return lookUp(file, () -> server.update(file));
    }

    @Override
    public OpenFile create(Path file, Path model) throws IOException {
        changing(file);
        return server.create(file, model);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        changing(folder);
        server.createFolder(folder);
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        try {
            server.rename(from, to);
        } finally {
            changing(from);
            changing(to);
        }
    }

    @Override
    public void forceFolder(Path folder) {
        server.forceFolder(folder);
    }

    @Override
    public void delete(Path path) throws IOException {
        changing(path);
        server.delete(path);
    }
}
