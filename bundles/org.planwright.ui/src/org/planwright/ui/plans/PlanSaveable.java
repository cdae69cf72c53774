package org.planwright.ui.plans;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.Saveable;
import org.jspecify.annotations.Nullable;

/** Tells the workbench that editors of one plan are saved together, so only closing the last one asks. */
public final class PlanSaveable extends Saveable {
    private final PlanInput input;

    public PlanSaveable(PlanInput input) {
        this.input = input;
    }

    @Override
    public String getName() {
        return input.getName();
    }

    @Override
    public String getToolTipText() {
        return input.getToolTipText();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return input.getImageDescriptor();
    }

    /** A save that fails or is declined cancels the monitor, which keeps the editor open. */
    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!new Saving(
                        input.plan(),
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell())
                .save()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isDirty() {
        return input.plan().isDirty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanSaveable saveable && saveable.input.equals(input);
    }

    @Override
    public int hashCode() {
        return input.hashCode();
    }
}
