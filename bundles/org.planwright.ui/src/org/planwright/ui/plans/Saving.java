package org.planwright.ui.plans;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.planwright.core.document.PlanDocument;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanFiles;
import org.planwright.storage.PlanSession;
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

    /** A shared plan is saved only when its file cannot be reached, and then to another place. */
    public boolean save() {
        if (plan.isShared() && !plan.isDirty()) {
            return true;
        }
        return plan.session()
                .filter(session -> !plan.isShared())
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
        return FileChoice.toSave(shell, plan).filter(file -> saveAs(file, mode)).isPresent();
    }

    public boolean saveAs(Path file, Mode mode) {
        OpenPlans plans = OpenPlans.get();
        Optional<OpenPlan> holder = plans.find(file).filter(OpenPlan::isAttached);
        if (holder.filter(other -> other != plan).isPresent()) {
            return report(Messages.get("save.openElsewhere", file));
        }
        // Writing a shared plan over itself would drop what colleagues have added since the last look.
        if (holder.isPresent() && plan.isShared() && !plan.isDirty()) {
            return true;
        }
        PlanDocument document = plan.document().orElseThrow();
        AtomicReference<PlanSession> session = new AtomicReference<>();
        if (!write(monitor -> session.set(PlanFiles.saveAs(file, document, mode, plans.uiThread(), monitor)))) {
            return false;
        }
        plan.savedAs(file, session.get());
        return true;
    }

    private boolean write(Writing writing) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    writing.run(monitor);
                } catch (PlanFileException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return true;
        } catch (InterruptedException cancelled) {
            return false;
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof PlanFileException)) {
                ILog.get().error("Could not save " + plan.name(), e.getCause());
            }
            return report(Messages.get("save.failed", e.getCause().getMessage()));
        }
    }

    private boolean report(String message) {
        MessageDialog.openError(shell, Messages.get("save.title"), Terms.literal(message));
        return false;
    }
}
