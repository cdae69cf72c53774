package org.planwright.ui.commands;

import java.util.Optional;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.editor.PlanEditor;

/** Finds the plan editor that a command is meant for. */
public final class ActiveEditor {
    private ActiveEditor() {}

    /** The editor in front, also while a view beside it is the active part. */
    public static Optional<PlanEditor> in(@Nullable Object evaluationContext) {
        return HandlerUtil.getVariable(evaluationContext, ISources.ACTIVE_EDITOR_NAME) instanceof PlanEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static Optional<PlanEditor> in(IServiceLocator locator) {
        return Optional.ofNullable(locator.getService(IWorkbenchWindow.class))
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .filter(PlanEditor.class::isInstance)
                .map(PlanEditor.class::cast);
    }
}
