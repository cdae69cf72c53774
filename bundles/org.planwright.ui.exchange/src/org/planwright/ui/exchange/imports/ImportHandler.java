package org.planwright.ui.exchange.imports;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.canvas.Draft;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.editor.ChartSite;

/** Opens the Import wizard. The command can name the file. */
public final class ImportHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<ChartSite> site = ActiveEditor.chartIn(event.getApplicationContext())
                .filter(each -> !each.plan().isReadOnly());
        if (Draft.inFocus().map(Draft::commit).orElse(true)) {
            WizardDialog dialog = new WizardDialog(
                    window.getShell(),
                    new ImportWizard(
                            window.getActivePage(),
                            site,
                            Optional.ofNullable(event.getParameter("file")).map(Path::of)));
            dialog.setPageSize(ImportWizard.WIDTH, ImportWizard.HEIGHT);
            dialog.open();
        }
        return null;
    }
}
