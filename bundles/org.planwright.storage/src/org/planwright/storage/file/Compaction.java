package org.planwright.storage.file;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.secrets.Password;

/**
 * Folds the records of a shared file into a new snapshot. It works on a copy of the plan that it reads for itself, so
 * an open document is neither locked nor touched, and follows afterwards like everybody else's.
 */
public final class Compaction {
    /** Fewer bytes of records are read in no time, however small the plan. */
    private static final long LEAST = 32 << 10;

    /** So many tries fall into each further stretch as long as the first. */
    private static final int TRIES = 8;

    private Compaction() {}

    /**
     * Whether the write that moved the end of a file to an offset is one whose writer should compact. That is one write
     * in many, so that the writers do not all start at once, and a compaction that failed is tried again.
     */
    public static boolean isDue(FileState before, long end) {
        long snapshot = before.snapshotBytes();
        long allowed = Math.max(LEAST, Math.min(snapshot, (Limits.FILE_BYTES - snapshot) / 2));
        long step = allowed / TRIES;
        return (end - snapshot) / step >= TRIES
                && (end - snapshot) / step > (before.end().offset() - snapshot) / step;
    }

    /** Does nothing if the file is no longer of that generation. A failure leaves all its content in place. */
    public static void run(PlanFile file, String generation, Password password) throws IOException {
        IProgressMonitor quiet = new NullProgressMonitor();
        // The slow part needs no lock.
        PlanFileReader.Loaded copy = file.load("", password, quiet);
        if (!copy.state().lineage().generation().equals(generation)) {
            return;
        }
        try (LockedFile locked = file.lock(quiet)) {
            Optional<List<ChangeRecord>> news = locked.recordsAfter(copy.state().end());
            if (news.isPresent()) {
                news.get()
                        .forEach(each ->
                                copy.document().replayChecked(each.change().operations()));
                locked.compact(copy.state().after(news.get()), copy.document().plan());
            }
        } catch (Refusal misfit) {
            throw new PlanFileException(file.path(), misfit.getMessage(), misfit);
        }
    }
}
