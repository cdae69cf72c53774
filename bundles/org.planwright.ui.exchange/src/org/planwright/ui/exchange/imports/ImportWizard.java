package org.planwright.ui.exchange.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.exchange.Formats;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.text.Terms;

/** Reads a file, shows what it would give, and then adds that to the open plan or opens it as a new one. */
final class ImportWizard extends Wizard {
    static final int WIDTH = 1060;
    static final int HEIGHT = 440;

    private final IWorkbenchPage page;
    private final SourcePage source;
    private final PreviewPage preview;

    ImportWizard(IWorkbenchPage page, Optional<ChartSite> site, Optional<Path> file) {
        this.page = page;
        source = new SourcePage(site, file);
        preview = new PreviewPage(source);
        setWindowTitle(Messages.get("import.title"));
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(source);
        addPage(preview);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == preview && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        Optional<Plan> read = preview.take();
        if (read.isEmpty()) {
            return false;
        }
        Plan plan = read.get();
        try {
            source.destination()
                    .ifPresentOrElse(
                            site -> add(plan, site),
                            () -> PlanEditor.open(
                                    page,
                                    OpenPlans.get()
                                            .made(Formats.titleOf(source.file().orElseThrow()), monitor -> plan)));
            return true;
        } catch (Refusal refusal) {
            preview.setErrorMessage(Terms.literal(refusal.getMessage()));
            return false;
        }
    }

    private static void add(Plan plan, ChartSite site) {
        List<Row> added = Importing.add(site.document(), plan, null, site.dates());
        site.pages().show(Pages.CHART);
        site.selection().set(added);
        added.stream().findFirst().ifPresent(row -> {
            site.chart().reveal(row);
            Trees.allItems(row).stream().findFirst().ifPresent(site.chart()::reveal);
        });
    }
}
