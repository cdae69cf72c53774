package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.Debris;

/**
 * Where writes may have gone astray. One that lands after the file was cut back, or on a second holder's records,
 * leaves bytes that look like damage. The hidden folder knows each write that its maker has not confirmed: first as its
 * promise, then as a note that stays until the file is replaced.
 */
public final class StrayWrites implements Debris {
    static final String PREFIX = "stray-";
    private static final Pattern NOTE = Pattern.compile(PREFIX + "(\\d{1,18})-(\\d{1,18})");

    private final HiddenFolder home;
    private final Disk disk;

    public StrayWrites(HiddenFolder home, Disk disk) {
        this.home = home;
        this.disk = disk;
    }

    /** Notes that the bytes between two offsets may be written, or written over, at any time. */
    public void note(long start, long end) throws IOException {
        try {
            disk.createFolder(home.resolve(PREFIX + start + '-' + end));
        } catch (FileAlreadyExistsException known) {
            return;
        }
    }

    @Override
    public boolean explains(long start, long end) {
        try {
            for (Path file : home.underTokens()) {
                Optional<Promise> promise = Promise.of(file).filter(each -> each.offset() <= end);
                if (promise.isPresent() && start <= promise.get().offset() + sizeOf(file)) {
                    return true;
                }
            }
            return home.names(PREFIX).stream()
                    .map(NOTE::matcher)
                    .filter(Matcher::matches)
                    .anyMatch(note -> Long.parseLong(note.group(1)) <= end && start <= Long.parseLong(note.group(2)));
        } catch (IOException unknown) {
            return false;
        }
    }

    private long sizeOf(Path promise) throws IOException {
        try (OpenFile file = disk.read(promise)) {
            return file.size();
        } catch (NoSuchFileException notedMeanwhile) {
            return 0;
        }
    }
}
