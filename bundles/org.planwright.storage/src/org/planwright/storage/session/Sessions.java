package org.planwright.storage.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.document.PlanDocument;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.file.WriteAccess;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.presence.Presence;
import org.planwright.storage.secrets.Password;

/** Starts sessions: on a file as it is, or on one that is written first. */
public final class Sessions {
    private Sessions() {}

    /** @param command whether the session is for a command and not for a person */
    public static PlanSession open(
            PlanFile file, Access access, Executor executor, boolean command, IProgressMonitor monitor)
            throws PlanFileException {
        Opener opener = new Opener(access, executor, command);
        Password password = Password.of(access.password());
        while (true) {
            PlanFileReader.Loaded loaded = file.load(access.author(), password, monitor);
            Optional<PlanSession> session = join(file, loaded, opener, monitor);
            if (session.isPresent()) {
                return session.get();
            }
        }
    }

    /** Empty if the holder that had to be waited for saved the plan before it left. */
    @SuppressWarnings("resource")
    private static Optional<PlanSession> join(
            PlanFile file, PlanFileReader.Loaded loaded, Opener opener, IProgressMonitor monitor)
            throws PlanFileException {
        Disk disk = file.host().disk();
        FileState state = loaded.state();
        try {
            Path plan = disk.resolve(file.path());
            Presence presence = new Presence(file, plan, opener.access().author());
            boolean joined = false;
            try {
                Optional<String> obstacle =
                        opener.access().readOnly() ? Optional.empty() : WriteAccess.obstacle(plan, state.mode(), disk);
                EditPermission permission =
                        new EditPermission(presence, loaded.document(), opener, state, obstacle, monitor);
                if (state.mode() == Mode.SINGLE
                        && file.poll(state.end(), monitor).isEmpty()) {
                    return Optional.empty();
                }
                FileSession session = new FileSession(file, plan, loaded.document(), state, permission);
                session.recover();
                joined = true;
                return Optional.of(session.start());
            } finally {
                if (!joined) {
                    presence.leave();
                }
            }
        } catch (IOException failure) {
            throw Failures.reading(file.path(), failure);
        }
    }

    /** The copy is the user's own, also if they could only read the original. */
    @SuppressWarnings("resource")
    public static PlanSession saveAs(
            PlanFile file, PlanDocument document, Mode mode, Access access, Executor executor, IProgressMonitor monitor)
            throws PlanFileException {
        Path plan;
        try {
            plan = file.host().disk().resolve(file.path());
        } catch (IOException failure) {
            throw Failures.writing(file.path(), failure);
        }
        Optional<FileSession> former =
                document.keeper() instanceof FileSession session ? Optional.of(session) : Optional.empty();
        Presence presence = new Presence(file, plan, access.author());
        former.ifPresent(session -> presence.succeed(session.presence()));
        // First, because a holder gets a refusal of its own kind.
        presence.requireFree(monitor);
        presence.requireAlone(monitor);
        Saver.freeze(document, new DocumentThread(executor));
        boolean started = false;
        try {
            Header header = former.map(session -> session.headerOfCopy(mode))
                    .orElseGet(() -> new Header(mode, Lineage.fresh()));
            FileState state = file.create(document.plan(), header, monitor);
            // The file is written, so it is too late to cancel.
            Opener opener = new Opener(new Access(access.author(), access.profile(), null, false), executor, false);
            EditPermission permission =
                    new EditPermission(presence, document, opener, state, Optional.empty(), new NullProgressMonitor());
            started = true;
            return new FileSession(file, plan, document, state, permission).start();
        } finally {
            document.lock(null);
            if (!started) {
                presence.leave();
            }
        }
    }
}
