package org.planwright.storage.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.edit.NewElements;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.LockedFile;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;

/**
 * What belongs to one user and to no plan's file. It is a plan in the profile that holds only extensions, opened in
 * shared mode: so it has undo, each edit is durable, and any number of workbenches and commands can use it at once.
 */
public final class PersonalDocument {
    private PersonalDocument() {}

    public static Path fileIn(Path profile) {
        return profile.toAbsolutePath().resolve("personal").resolve("personal." + PlanFiles.EXTENSION);
    }

    /**
     * Creates it if there is none. One that cannot be read is reported, and never replaced.
     *
     * @param documentThread queues work on the thread that owns the document from now on
     */
    public static PlanSession open(String author, Path profile, Executor documentThread, IProgressMonitor monitor)
            throws PlanFileException {
        Path file = fileIn(profile);
        if (!RealFiles.isFile(file)) {
            create(new PlanFile(file, Host.system()), monitor);
        }
        PlanSession session = PlanFiles.open(file, new Access(author, profile, null, false), documentThread, monitor);
        if (session.readOnly().isEmpty() && session.pending().isPresent()) {
            // Nobody else's work is in it, and nobody would know what the question meant.
            CompletableFuture.runAsync(() -> session.resolvePending(true), documentThread)
                    .join();
        }
        return session;
    }

    private static void create(PlanFile file, IProgressMonitor monitor) throws PlanFileException {
        try {
            file.host().machine().createPrivateFolder(file.path().getParent());
            try (LockedFile locked = file.lock(monitor)) {
                // Another process may have come first.
                if (locked.endsWith(checksum -> false)) {
                    locked.replace(new Header(Mode.SHARED, Lineage.fresh()), NewElements.plan(""), monitor);
                }
            }
        } catch (IOException failure) {
            throw Failures.writing(file.path(), failure);
        }
    }
}
