package org.planwright.ui.exchange.exports;

import java.nio.file.Files;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.text.Terms;

/** Writes the plan in another program's format. */
final class ExportWizard extends Wizard {
    private final ExportPage page;

    ExportWizard(ChartSite site) {
        page = new ExportPage(site);
        setWindowTitle(Messages.get("export.title"));
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Export export = page.export();
        try {

            boolean free = Waiting.on(monitor -> !Files.exists(export.file())).orElse(false);
            return (free
                            || MessageDialog.openConfirm(
                                    getShell(),
                                    getWindowTitle(),
                                    Terms.literal(Messages.get("export.replace", export.file()))))
                    && export.run(getContainer());
        } catch (Refusal | PlanFileException failure) {
            page.setErrorMessage(Terms.literal(failure.getMessage()));
            return false;
        }
    }
}
