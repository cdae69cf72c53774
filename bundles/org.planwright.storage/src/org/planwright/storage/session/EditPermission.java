package org.planwright.storage.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.words.Names;
import org.planwright.storage.Colleague;
import org.planwright.storage.InUseException;
import org.planwright.storage.Mode;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Release;
import org.planwright.storage.presence.Presence;
import org.planwright.storage.text.Messages;

/**
 * What one session may do with its file, given who opened it, the folder, the passwords and the others who are there.
 */
final class EditPermission {
    private final Presence presence;
    private final PlanDocument document;
    private final Opener opener;

    /** A reason that lasts as long as the session. */
    private final Optional<String> lasting;

    private volatile Optional<String> readOnly = Optional.empty();
    private volatile Optional<String> heldByOther = Optional.empty();
    private Mode mode;

    /**
     * Joins those who have the plan open.
     *
     * @param obstacle what keeps this user from writing to the file
     * @throws InUseException if it is in single mode and held, and this is not going to be read-only anyway
     */
    EditPermission(
            Presence presence,
            PlanDocument document,
            Opener opener,
            FileState state,
            Optional<String> obstacle,
            IProgressMonitor monitor)
            throws InUseException {
        this.presence = presence;
        this.document = document;
        this.opener = opener;
        this.mode = state.mode();
        Optional<String> denied = isShown(mode) ? presence.renew() : Optional.empty();
        if (opener.access().readOnly()) {
            lasting = Optional.of(Messages.get("readOnly.asked"));
        } else {
            lasting = obstacle.or(() -> denied).map(cure -> Messages.get("readOnly.obstacle", cure));
        }
        if (mode == Mode.SINGLE && reason(state).isEmpty()) {
            claim(monitor);
        } else {
            presence.look();
        }
        readOnly = reason(state);
    }

    private boolean isShown(Mode now) {
        return now == Mode.SHARED || !opener.command();
    }

    private Optional<String> reason(FileState state) {
        return lasting.or(() -> Release.latestOf(document.index().missingPackages())
                        .map(release -> Messages.get("readOnly.release", release, Release.CURRENT)))
                .or(() -> document.index()
                        .missingPackage()
                        .map(uri -> Messages.get("readOnly.foreign", Names.quoted(uri))))
                .or(() -> state.protection().mayEdit() ? heldByOther : Optional.of(Messages.get("readOnly.password")));
    }

    Presence presence() {
        return presence;
    }

    Opener opener() {
        return opener;
    }

    Optional<String> readOnly() {
        return readOnly;
    }

    /** Makes sure that nobody else has the plan to themselves. A person then has it so, and a command just goes on. */
    void claim(IProgressMonitor monitor) throws InUseException {
        if (opener.command()) {
            presence.requireFree(monitor);
        } else {
            presence.hold(monitor);
        }
    }

    /**
     * Draws the consequences of a state of the file, which may have another mode or password. It can block.
     *
     * @return whether {@link #readOnly} has changed
     */
    boolean follow(FileState state, IProgressMonitor monitor) {
        if (state.mode() == Mode.SHARED) {
            heldByOther = Optional.empty();
            presence.release();
        } else if (mode == Mode.SHARED && !opener.command() && reason(state).isEmpty()) {
            try {
                presence.hold(monitor);
            } catch (InUseException taken) {
                heldByOther = Optional.of(taken.problem());
            }
        }
        mode = state.mode();
        Optional<String> before = readOnly;
        readOnly = reason(state);
        if (before.equals(readOnly)) {
            return false;
        }
        enforce();
        return true;
    }

    /** Makes the document refuse edits, or accept them. */
    void enforce() {
        document.setReadOnly(readOnly.orElse(null));
    }

    /** One beat. True if the colleagues have changed. */
    boolean attend(Mode now) {
        List<Colleague> before = presence.colleagues();
        if (isShown(now)) {
            presence.renew();
            presence.look();
        }
        return !before.equals(presence.colleagues());
    }
}
