package org.planwright.storage.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.change.Change;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.format.Position;
import org.planwright.storage.outbox.Orphan;
import org.planwright.storage.outbox.Outboxes;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.session.PlanFiles;

/** A plan as its file had it, with all that a copy of it has to keep: the history and the passwords. */
public final class PlanCopy {
    private final Plan plan;
    private final FileState state;
    private final boolean checked;

    private PlanCopy(Plan plan, FileState state, boolean checked) {
        this.checked = checked;
        this.plan = plan;
        this.state = state;
    }

    /** It takes no lock and writes nothing. */
    public static PlanCopy read(Path file, Password password, IProgressMonitor monitor) throws PlanFileException {
        PlanFileReader.Loaded loaded = new PlanFile(file, Host.system()).load("", password, monitor);
        return new PlanCopy(loaded.document().release(), loaded.state(), false);
    }

    /** For a plan that has no file yet. */
    public static PlanCopy of(Plan plan) {
        return new PlanCopy(plan, new Header(Mode.SINGLE, Lineage.fresh()).at(new Position(0, 0, 0)), false);
    }

    /**
     * For one that has just passed {@link PlanDocument#check} and will not be changed, so that it is written sooner.
     */
    public static PlanCopy ofChecked(Plan plan) {
        return new PlanCopy(plan, of(plan).state, true);
    }

    public Plan plan() {
        return plan;
    }

    public Mode mode() {
        return state.mode();
    }

    public Protection protection() {
        return state.protection();
    }

    /** The oldest first. */
    public List<Change> history() {
        return state.history().changes();
    }

    /** The edits in a profile that the file lacks, and that opening it would ask about. */
    public Optional<Pending> pendingIn(Path profile, Path file) throws PlanFileException {
        Host host = Host.system();
        try {
            Outboxes outboxes = new Outboxes(
                    host.machine(), profile, plan.getId(), host.disk().resolve(file));
            List<Orphan> orphans = outboxes.claimOrphans(protection(), host.disk());
            orphans.forEach(Orphan::release);
            return Orphan.pending(
                    orphans.stream().filter(each -> !each.fits(state)).toList(), state);
        } catch (IOException failure) {
            throw Failures.reading(file, failure);
        }
    }

    FileState state() {
        return state;
    }

    /** Replaces the file in one step, as the first of a new line of generations. */
    public void write(Path file, Mode mode, Protection protection, IProgressMonitor monitor) throws PlanFileException {
        Header header = new Header(mode, Lineage.fresh(), state.history(), protection);
        if (checked) {
            PlanFiles.writeChecked(file, plan, header, monitor);
        } else {
            PlanFiles.write(file, plan, header, monitor);
        }
    }
}
