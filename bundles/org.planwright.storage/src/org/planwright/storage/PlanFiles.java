package org.planwright.storage;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.PlanReader;
import org.planwright.storage.format.Signature;
import org.planwright.storage.session.FileSession;

/**
 * Reads and writes plan files. Every method blocks on the file, so call it off the document's thread. Those that take a
 * monitor throw {@link OperationCanceledException} once it is cancelled, and have then changed nothing.
 */
public final class PlanFiles {
    public static final String EXTENSION = "pwplan";

    private PlanFiles() {}

    /**
     * A plan that belongs to the caller.
     *
     * @param records how many change records followed the snapshot; the plan includes them
     */
    public record Contents(Plan plan, Mode mode, int formatVersion, String generation, int records) {}

    /** Judges by the first bytes. True also for a plan that is damaged further on, or of a newer format. */
    public static boolean isPlan(Path file) {
        try (OpenFile open = new SystemDisk().read(file)) {
            return Signature.read(open.input(0)).isPlan();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * Opens a plan in the mode that its file states.
     *
     * @param documentThread queues work on the thread that owns the document from now on
     */
    public static PlanSession open(Path file, String author, Executor documentThread, IProgressMonitor monitor)
            throws PlanFileException {
        return FileSession.open(at(file), author, documentThread, monitor);
    }

    /**
     * Writes a document over a file in one step, and returns a clean session on it. The undo history stays. Edits are
     * refused meanwhile. On success a session that had the document before is closed; on failure it goes on.
     */
    public static PlanSession saveAs(
            Path file, PlanDocument document, Mode mode, Executor documentThread, IProgressMonitor monitor)
            throws PlanFileException {
        return FileSession.saveAs(at(file), document, mode, documentThread, monitor);
    }

    /** Writes a plan over a file in one step, unless it breaks a rule. Nobody may change the plan meanwhile. */
    public static void write(Path file, Plan plan, Mode mode, IProgressMonitor monitor) throws PlanFileException {
        try {
            PlanDocument.check(plan);
        } catch (Refusal broken) {
            throw new PlanFileException(file, broken.getMessage(), broken);
        }
        at(file).create(plan, mode, monitor);
    }

    /** Reads the snapshot and the records, and verifies checksums and invariants. It takes no lock, writes nothing. */
    public static Contents read(Path file, IProgressMonitor monitor) throws PlanFileException {
        return contents(at(file).load("", monitor));
    }

    /** Like {@link #read(Path, IProgressMonitor)}, for a plan that is no file. The stream is left open. */
    public static Contents read(InputStream in, Path nameForErrors, IProgressMonitor monitor) throws PlanFileException {
        InputStream cancellable = new FilterInputStream(in) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                return super.read(bytes, offset, length);
            }
        };
        try {
            return contents(PlanReader.read(cancellable, "", Clock.systemUTC()));
        } catch (IOException failure) {
            throw Failures.reading(nameForErrors, failure);
        }
    }

    private static Contents contents(PlanReader.Loaded loaded) {
        FileState state = loaded.state();
        return new Contents(
                loaded.document().release(),
                state.mode(),
                Signature.VERSION,
                state.lineage().generation(),
                loaded.records());
    }

    private static PlanFile at(Path file) {
        return new PlanFile(file, Host.system());
    }
}
