package org.planwright.ui.tools.whole;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchPage;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.text.DateText;
import org.planwright.core.whole.RelativePaths;
import org.planwright.core.whole.Templates;
import org.planwright.core.words.Names;
import org.planwright.exchange.Formats;
import org.planwright.model.Plan;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.tools.text.Messages;

/** Asks where a copy of a plan is to start, and opens it. */
public final class TemplateDialog extends FieldDialog {
    private final IWorkbenchPage page;
    private final Path file;
    private final Plan original;
    private final DateText dates = new DateText(Locale.getDefault(Locale.Category.FORMAT));

    private TemplateDialog(IWorkbenchPage page, Path file, Plan original) {
        super(page.getWorkbenchWindow().getShell(), Messages.get("template.title"));
        this.page = page;
        this.file = file;
        this.original = original;
    }

    /** The file is one of anything that Open takes. It is only read. */
    public static void open(IWorkbenchPage page, Path file) {
        Waiting.<Plan>withPassword(
                        page.getWorkbenchWindow().getShell(), Messages.get("template.title"), password -> monitor -> {
                            Plan plan = PlanFiles.isPlan(file)
                                            || file.toString().endsWith("." + PlanFiles.EXTENSION)
                                    ? PlanFiles.read(file, password, monitor).plan()
                                    : Formats.read(file, monitor).plan();
                            RelativePaths.move(plan, file, null);
                            return plan;
                        })
                .ifPresent(plan -> new TemplateDialog(page, file, plan).open());
    }

    @Override
    protected Runnable createFields(Fields fields) {
        String name = Names.quoted(Formats.titleOf(file));
        fields.note(Templates.start(original)
                .map(day -> Messages.get("template.help", name, dates.day(day)))
                .orElse(Messages.get("template.undated", name)));
        DateField date = fields.date(Messages.get("template.start"), dates);
        date.setDate(ProductClock.today());
        date.text().selectAll();
        return () -> accept(Controls.read(date.text(), Messages.get("template.start"), date::day));
    }

    private void accept(LocalDate start) {
        // Made here, so that a date that does not fit is explained beside its field.
        Plan plan = Templates.from(original, start);
        OpenPlan copy = OpenPlans.get()
                .made(Messages.get("template.name", Formats.titleOf(file)), monitor -> EcoreUtil.copy(plan));
        getShell().getDisplay().asyncExec(() -> PlanEditor.open(page, copy));
    }
}
