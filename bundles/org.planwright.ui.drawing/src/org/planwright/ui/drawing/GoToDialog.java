package org.planwright.ui.drawing;

import java.time.LocalDate;
import org.planwright.chart.Chart;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;

/** Asks for the date to scroll to. */
final class GoToDialog extends FieldDialog {
    private final Chart chart;

    GoToDialog(ChartSite site) {
        super(site.shell(), Messages.get("goTo.title"));
        chart = site.chart();
    }

    @Override
    protected Runnable createFields(Fields fields) {
        DateField date = fields.date(Messages.get("goTo.date"), chart.dates());

        date.setDate(
                chart.viewport().timeAt(chart.viewport().canvas().centre().x()).toLocalDate());
        date.text().selectAll();
        return () -> goTo(date.day());
    }

    private void goTo(LocalDate day) {
        Plan plan = chart.document().plan();
        if (plan.getDisplayStart() != null && day.isBefore(plan.getDisplayStart())
                || plan.getDisplayEnd() != null && day.isAfter(plan.getDisplayEnd())) {
            throw new Refusal(Messages.get("goTo.outside", chart.dates().day(day)));
        }
        chart.viewport().goTo(day);
    }
}
