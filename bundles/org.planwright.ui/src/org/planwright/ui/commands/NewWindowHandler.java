package org.planwright.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.PlanEditor;

/** Opens a window that shows the plan in front, as it is viewed here. The platform's own handler opens an empty one. */
public final class NewWindowHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Optional<ChartSite> shown = ActiveEditor.chartIn(event.getApplicationContext());
        ActiveEditor.in(event.getApplicationContext()).ifPresent(editor -> {
            IWorkbenchPage page = editor.getSite().getPage();
            try {
                IWorkbenchWindow window = page.getWorkbenchWindow()
                        .getWorkbench()
                        .openWorkbenchWindow(page.getPerspective().getId(), null);
                PlanEditor twin = PlanEditor.open(window.getActivePage(), editor.plan());
                shown.map(site -> site.chart().state())
                        .ifPresent(state -> twin.firstLook(chart -> chart.restore(state)));
            } catch (WorkbenchException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            }
        });
        return null;
    }
}
