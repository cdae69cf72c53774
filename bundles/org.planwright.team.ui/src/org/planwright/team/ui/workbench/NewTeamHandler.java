package org.planwright.team.ui.workbench;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.editor.Views;
import org.planwright.ui.plans.OpenPlans;

/** Opens an empty plan in the Team perspective. */
public final class NewTeamHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Views.turnTo(page, TeamPerspective.ID);
        PlanEditor.open(page, OpenPlans.get().blank());
        return null;
    }
}
