package org.planwright.ui.tools.whole;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.plans.FileChoice;

/** File > Open as Template. */
public final class TemplateHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        FileChoice.toOpen(window.getShell()).forEach(file -> TemplateDialog.open(window.getActivePage(), file));
        return null;
    }
}
