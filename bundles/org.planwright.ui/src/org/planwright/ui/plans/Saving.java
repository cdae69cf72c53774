package org.planwright.ui.plans;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.document.PlanDocument;
import org.planwright.exchange.Formats;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/**
 * Writes a plan for the user: asks where if need be, shows progress while another thread writes, and reports a failure.
 * Each method returns whether the plan is now safe in its file.
 */
public record Saving(OpenPlan plan, Shell shell) {
    @FunctionalInterface
    private interface Writing {
        void run(IProgressMonitor monitor) throws PlanFileException;
    }

    /** A plan without a file that can be written is saved under a new name. */
    public boolean save() {
        return plan.session()
                .filter(session -> !plan.isReadOnly() && !plan.isOnlyHere())
                .map(session -> write(session::save))
                .orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return saveAs(plan.isShared() ? Mode.SHARED : Mode.SINGLE);
    }

    public boolean switchMode(Mode mode) {
        return plan.session()
                .map(session -> write(monitor -> session.switchMode(mode, monitor)))
                .orElseGet(() -> saveAs(mode));
    }

    private boolean saveAs(Mode mode) {
        return FileChoice.toSave(shell, plan.file().map(Formats::titleOf).orElse(plan.name()), plan.file())
                .filter(file -> saveAs(file, mode))
                .isPresent();
    }

    public boolean saveAs(Path file, Mode mode) {
        OpenPlans plans = OpenPlans.get();
        Optional<OpenPlan> holder = plans.find(file).filter(OpenPlan::isAttached);
        if (holder.filter(other -> other != plan).isPresent()) {
            return report(Messages.get("save.openElsewhere", file));
        }
        if (holder.isPresent() && plan.isReadOnly()) {
            return report(plan.session().flatMap(PlanSession::readOnly).orElseThrow());
        }
        // Writing a shared plan over itself would drop what colleagues have added since the last look.
        if (holder.isPresent() && plan.isShared()) {
            return write(plan.session().orElseThrow()::save);
        }
        PlanDocument document = plan.document().orElseThrow();
        Access access = plans.access(null, false);
        return write(monitor -> {
            PlanSession session = PlanFiles.saveAs(file, document, mode, access, plans.uiThread(), monitor);
            // Also if the user has stopped waiting: the document now belongs to this session.
            CompletableFuture.runAsync(() -> plan.savedAs(file, session), plans.uiThread())
                    .join();
        });
    }

    /** Lets all who may write to the plan's folder edit it. */
    public void admitColleagues() {
        PlanSession session = plan.session().orElseThrow();
        try {
            Waiting.on(monitor -> {
                session.admitColleagues();
                return true;
            });
        } catch (PlanFileException e) {
            MessageDialog.openError(shell, Messages.get("notice.admit"), Terms.literal(e.getMessage()));
        }
    }

    /** An empty text is no password. */
    boolean setPasswords(String toOpen, String toEdit) {
        PlanSession session = plan.session().orElseThrow();
        return write(monitor ->
                session.setPasswords(toOpen.isEmpty() ? null : toOpen, toEdit.isEmpty() ? null : toEdit, monitor));
    }

    private boolean write(Writing writing) {
        try {
            return Waiting.on(monitor -> {
                        writing.run(monitor);
                        return true;
                    })
                    .isPresent();
        } catch (PlanFileException e) {
            return report(Messages.get("save.failed", e.getMessage()));
        }
    }

    private boolean report(String message) {
        MessageDialog.openError(shell, Messages.get("save.title"), Terms.literal(message));
        return false;
    }
}
