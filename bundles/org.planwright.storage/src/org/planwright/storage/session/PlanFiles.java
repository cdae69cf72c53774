package org.planwright.storage.session;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileSignature;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.format.SnapshotWriter;
import org.planwright.storage.presence.Presence;
import org.planwright.storage.secrets.Password;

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
     * @param state has the history and the passwords
     */
    public record Contents(Plan plan, Mode mode, int formatVersion, String generation, int records, FileState state) {}

    /** Judges by the first bytes. True also for a plan that is damaged further on, or of a newer format. */
    public static boolean isPlan(Path file) {
        try (OpenFile open = new SystemDisk().read(file)) {
            return FileSignature.read(open.input(0)).isPlan();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** {@link #openForCommand} with the user's own profile and no password. */
    public static PlanSession open(Path file, String author, Executor documentThread, IProgressMonitor monitor)
            throws PlanFileException {
        return openForCommand(file, Access.of(author), documentThread, monitor);
    }

    /**
     * Opens a plan for a command that saves each edit at once. In single mode it is refused like anybody else while a
     * person has the plan open, but does not keep others out itself, and its unsaved edits are never offered back.
     * Pending edits stay its own until it resolves or postpones them.
     */
    public static PlanSession openForCommand(
            Path file, Access access, Executor documentThread, IProgressMonitor monitor) throws PlanFileException {
        return Sessions.open(at(file), access, documentThread, true, monitor);
    }

    /**
     * Opens a plan in the mode that its file states. Edits that waited in the profile are merged into it.
     *
     * @param documentThread queues work on the thread that owns the document from now on
     * @throws InUseException if somebody has it open in single mode, unless the access is read-only
     * @throws PasswordException if it is encrypted, and the access has neither of its passwords
     */
    public static PlanSession open(Path file, Access access, Executor documentThread, IProgressMonitor monitor)
            throws PlanFileException {
        return FileSession.open(at(file), access, documentThread, monitor);
    }

    /** Saves with the user's own profile. */
    public static PlanSession saveAs(
            Path file, PlanDocument document, Mode mode, Executor documentThread, IProgressMonitor monitor)
            throws PlanFileException {
        return saveAs(file, document, mode, Access.of(document.author()), documentThread, monitor);
    }

    /**
     * Writes a document over a file in one step, and returns a clean session on it. The undo history stays. Edits are
     * refused meanwhile. On success a session that had the document before is closed; on failure it goes on.
     *
     * @param access gives the profile; history and passwords are those of the session that had the document
     * @throws InUseException if somebody else has that file open in single mode; in shared mode it is refused too
     */
    public static PlanSession saveAs(
            Path file,
            PlanDocument document,
            Mode mode,
            Access access,
            Executor documentThread,
            IProgressMonitor monitor)
            throws PlanFileException {
        return Sessions.saveAs(at(file), document, mode, access, documentThread, monitor);
    }

    /**
     * Writes a plan over a file in one step, unless it breaks a rule or somebody has that file open. Nobody may change
     * the plan meanwhile.
     */
    public static void write(Path file, Plan plan, Mode mode, IProgressMonitor monitor) throws PlanFileException {
        write(file, plan, new Header(mode, Lineage.fresh()), monitor);
    }

    /** Like {@link #write(Path, Plan, Mode, IProgressMonitor)}, with the header's history and passwords. */
    public static void write(Path file, Plan plan, Header header, IProgressMonitor monitor) throws PlanFileException {
        try {
            PlanDocument.check(plan);
        } catch (Refusal broken) {
            throw new PlanFileException(file, broken.getMessage(), broken);
        }
        writeChecked(file, plan, header, monitor);
    }

    /** Likewise, for a plan that is known to keep the rules. */
    public static void writeChecked(Path file, Plan plan, Header header, IProgressMonitor monitor)
            throws PlanFileException {
        requireClosed(file, monitor);
        at(file).create(plan, header, monitor);
    }

    /** Refuses a plan that somebody has open, before it is replaced. Any other file, or none, passes. */
    public static void requireClosed(Path file, IProgressMonitor monitor) throws PlanFileException {
        PlanFile target = at(file);
        try {
            if (RealFiles.isFile(file)) {
                new Presence(target, target.host().disk().resolve(file), "").requireAlone(monitor);
            }
        } catch (IOException failure) {
            throw Failures.writing(file, failure);
        }
    }

    /** Fails if some who may write to the folder may not write to this user's file. */
    public static void requireColleaguesAdmitted(Path file) throws PlanFileException {
        at(file).requireColleaguesAdmitted();
    }

    /** Reads the snapshot and the records, and verifies checksums and invariants. It takes no lock, writes nothing. */
    public static Contents read(Path file, IProgressMonitor monitor) throws PlanFileException {
        return read(file, null, monitor);
    }

    /** @throws PasswordException if the plan is encrypted, and the password is neither of its own */
    public static Contents read(Path file, @Nullable String password, IProgressMonitor monitor)
            throws PlanFileException {
        return contents(at(file).load("", Password.of(password), monitor));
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
            return contents(PlanFileReader.read(cancellable, "", ProductClock.INSTANCE));
        } catch (IOException failure) {
            throw Failures.reading(nameForErrors, failure);
        }
    }

    /** What a file of the plan would hold, for a plan that is to be no file. */
    public static byte[] toBytes(Plan plan) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            SnapshotWriter.write(new Header(Mode.SINGLE, Lineage.fresh()), plan, bytes);
        } catch (IOException incomplete) {
            throw new Refusal(String.valueOf(incomplete.getMessage()), incomplete);
        }
        return bytes.toByteArray();
    }

    private static Contents contents(PlanFileReader.Loaded loaded) {
        FileState state = loaded.state();
        return new Contents(
                loaded.document().release(),
                state.mode(),
                FileSignature.VERSION,
                state.lineage().generation(),
                loaded.records(),
                state);
    }

    private static PlanFile at(Path file) {
        return new PlanFile(file, Host.system());
    }
}
