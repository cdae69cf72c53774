package org.planwright.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Window > Preferences. The workbench's own dialog has a filter and a history, which five pages do not need. */
public final class PreferencesHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        PreferenceDialog dialog = new PreferenceDialog(
                HandlerUtil.getActiveShellChecked(event),
                PlatformUI.getWorkbench().getPreferenceManager());
        dialog.setSelectedNode(event.getParameter(IWorkbenchCommandConstants.WINDOW_PREFERENCES_PARM_PAGEID));
        dialog.open();
        return null;
    }
}
