package org.planwright.storage.copies;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Supplier;
import org.planwright.core.change.Change;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.AtomicFile;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.session.PlanFiles;

/** Keeps {@code History/NAME.YYYYMMDD.pwplan}, where the user or the plan's folder asks for that. */
public final class DailyCopies {
    private static final String FOLDER = "History";

    private DailyCopies() {}

    /**
     * Copies a plan that has just been opened. A later state of the same day replaces the earlier one.
     *
     * @param history its last entry dates the copy; without one the file's own date stands in
     * @param preferred what the user chose, which a settings file in the folder overrides
     */
    public static void keep(Path plan, Supplier<List<Change>> history, ZoneId zone, boolean preferred)
            throws PlanFileException {
        Path folder = plan.toAbsolutePath().getParent();
        if (folder.endsWith(FOLDER) || !FolderSettings.saveHistory(folder).orElse(preferred)) {
            return;
        }
        try {
            List<Change> changes = history.get();
            Instant time = changes.isEmpty()
                    ? Files.getLastModifiedTime(plan).toInstant()
                    : changes.get(changes.size() - 1).time();
            String name = plan.getFileName().toString().replaceFirst("\\." + PlanFiles.EXTENSION + "$", "");
            Path copy = folder.resolve(FOLDER)
                    .resolve(String.join(
                            ".",
                            name,
                            DateTimeFormatter.BASIC_ISO_DATE.format(LocalDate.ofInstant(time, zone)),
                            PlanFiles.EXTENSION));
            createFolder(copy.getParent());
            if (!Files.exists(copy) || Files.mismatch(plan, copy) >= 0) {
                AtomicFile.write(copy, plan, out -> Files.copy(plan, out));
            }
        } catch (IOException failure) {
            throw Failures.writing(folder.resolve(FOLDER), failure);
        }
    }

    /** Open to colleagues, whose copies go there too. */
    private static void createFolder(Path folder) throws IOException {
        try {
            new SystemDisk().createFolder(folder);
        } catch (FileAlreadyExistsException taken) {
            if (!Files.isDirectory(folder)) {
                throw taken;
            }
        }
    }
}
