package org.planwright.ui.drawing;

import java.time.LocalDate;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.Chart;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;

/** Asks for the date to scroll to. */
final class GoToDialog extends FieldDialog {
    private final Chart chart;
    private String typed = "";

    GoToDialog(ChartSite site) {
        super(site.shell(), Messages.get("goTo.title"));
        chart = site.chart();
    }

    @Override
    protected void createFields(Composite grid) {
        DateField date = field(grid, Messages.get("goTo.date"), parent -> new DateField(parent, chart.dates()));
        date.text().addModifyListener(event -> typed = date.text().getText());
        date.setDate(
                chart.viewport().timeAt(chart.viewport().canvas().centre().x()).toLocalDate());
        date.text().selectAll();
    }

    @Override
    protected void accept() {
        LocalDate day = chart.dates().parse(typed).date();
        Plan plan = chart.document().plan();
        if (plan.getDisplayStart() != null && day.isBefore(plan.getDisplayStart())
                || plan.getDisplayEnd() != null && day.isAfter(plan.getDisplayEnd())) {
            throw new Refusal(Messages.get("goTo.outside", chart.dates().day(day)));
        }
        chart.viewport().goTo(day);
    }
}
