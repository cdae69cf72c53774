package org.planwright.ui.scheduling.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.view.Switch;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Baseline;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.scheduling.text.Messages;

/** Takes, names and chooses baselines. Each edit takes effect at once, as one step. */
final class BaselinesDialog extends Dialog {
    private final ChartSite site;
    private final PlanDocument document;
    private final EList<Baseline> baselines;

    BaselinesDialog(ChartSite site) {
        super(site.shell());
        this.site = site;
        document = site.document();
        baselines = document.plan().getBaselines();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.get("baselines.title"));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Form<Plan> form = new Form<>(parent, PlanSubject.of(site.plan()));
        GridDataFactory.fillDefaults().grab(true, true).hint(420, SWT.DEFAULT).applyTo(form.control());
        form.note(Messages.get("baselines.purpose"));
        ListField list = new ListField(
                form,
                Messages.get("baselines.title"),
                150,
                () -> baselines.stream()
                        .map(each -> ListField.Line.of(each.getId(), each.getName()))
                        .toList());
        list.column(
                "",
                (id, text) -> ElementEdits.update(
                        document, List.of(find(id)), Messages.get("field.name"), each -> each.setName(text)));
        list.adder(Messages.get("baselines.take"), () -> {
            Baseline taken = Baselines.take(
                    document, Messages.get("baselines.name", site.dates().shortDay(site.today())));
            site.chart().showing().set(Switch.BASELINE, true);
            list.edit(taken.getId());
        });
        list.arranges(document, baselines);
        form.choice(
                Property.optional(Messages.get("baselines.shown"), Plan::getShownBaseline, Plan::setShownBaseline),
                () -> Stream.concat(
                                Stream.of(Optional.<Baseline>empty()),
                                baselines.stream().map(Optional::of))
                        .toList(),
                shown -> shown.map(Baseline::getName).orElse(Messages.get("baselines.none")));
        List<Schedule> selected = site.selection().elements(Schedule.class);
        Button update = form.button(Messages.get("baselines.update", selected.size()), () -> {
            Baseline shown = document.plan().getShownBaseline();
            if (selected.isEmpty()) {
                Baselines.retake(document, shown);
            } else {
                Baselines.update(
                        document,
                        shown,
                        selected.stream().filter(document.index()::contains).toList());
            }
        });
        form.onRefresh(plans ->
                update.setEnabled(update.getEnabled() && document.plan().getShownBaseline() != null));
        PlanSubject.follow(site.plan(), form.control(), form::refresh);
        form.refresh();
        return form.control();
    }

    private Baseline find(String id) {
        return (Baseline) document.index().require(id);
    }

    /** No button is the default, because Enter takes the name that is being typed. */
    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }
}
