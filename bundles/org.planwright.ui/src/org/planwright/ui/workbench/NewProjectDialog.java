package org.planwright.ui.workbench;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.text.DateText;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.editor.Views;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.text.Messages;

/** Asks what a project is called and when it starts, and opens it. */
public final class NewProjectDialog extends FieldDialog {
    private Optional<OpenPlan> made = Optional.empty();

    private NewProjectDialog(Shell parent) {
        super(parent, Messages.get("project.title"));
    }

    public static void run(IWorkbenchPage page) {
        NewProjectDialog dialog = new NewProjectDialog(page.getWorkbenchWindow().getShell());
        dialog.open();
        dialog.made.ifPresent(plan -> {
            Views.turnTo(page, PlanningPerspective.ID);
            PlanEditor.open(page, plan);
        });
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Text title = fields.text(Messages.get("project.name"), "");
        DateField start =
                fields.date(Messages.get("project.start"), new DateText(Locale.getDefault(Locale.Category.FORMAT)));
        start.setDate(WorkingTime.STANDARD.workingDayFrom(ProductClock.today()));
        start.text().selectAll();
        fields.note(Messages.get("project.note"));
        return () -> made = Optional.of(OpenPlans.get()
                .project(
                        title.getText().strip(),
                        Controls.read(start.text(), Messages.get("project.start"), start::day)));
    }
}
