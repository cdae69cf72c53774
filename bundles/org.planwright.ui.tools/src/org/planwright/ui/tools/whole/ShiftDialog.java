package org.planwright.ui.tools.whole;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Selections;
import org.planwright.chart.lanes.Concealment;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.Shifting;
import org.planwright.core.totals.Summaries;
import org.planwright.core.words.Names;
import org.planwright.model.Item;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.strips.RangeFields;
import org.planwright.ui.tools.text.Messages;

/** Shifts what is selected by some days or to a date. Typing in one of the two fields fills in the other. */
final class ShiftDialog extends FieldDialog {
    private final Chart chart;

    private LocalDate start = LocalDate.EPOCH;
    private boolean withConcealed;
    private boolean toDate;
    private boolean echoing;

    ShiftDialog(Shell parent, Chart chart) {
        super(parent, Messages.get("shift.title"));
        this.chart = chart;
    }

    /** Asked again when the dialog is accepted, as colleagues go on editing meanwhile. */
    private List<Item> items() {
        List<Item> items = Shifting.itemsOf(chart.selection().elements());
        if (withConcealed) {
            items.addAll(new Selections(chart).leftOut());
        }
        if (items.isEmpty()) {
            throw new Refusal(Messages.get("shift.nothing"));
        }
        return items;
    }

    private String describe() {
        List<Item> items = items();
        start = Shifting.earliestStart(items).orElseThrow().toLocalDate();
        return Messages.get("shift.help", Names.of(items), chart.dates().day(start));
    }

    @Override
    protected Runnable createFields(Fields fields) {
        List<Item> concealed = new Selections(chart).leftOut();
        // Folding only saves room, but whoever hides or filters rows may well mean the others.
        withConcealed = !concealed.isEmpty()
                && !chart.lanes().hasAny(Concealment.HIDDEN)
                && !chart.lanes().hasAny(Concealment.FILTERED);
        Label help = fields.note(describe());
        Text days = fields.text(Messages.get("shift.days"), "0");
        DateField date = fields.date(Messages.get("shift.date"), chart.dates());
        Combo actuals = fields.choice(
                Messages.get("shift.actuals"),
                Stream.of(
                        Messages.get("shift.actualsMove"),
                        Messages.get("shift.actualsStay"),
                        Messages.get("shift.actualsCleared")));

        if (!concealed.isEmpty()) {
            Button all = fields.across(
                    Controls.check(fields.grid(), Messages.get("shift.concealed", concealed.size()), withConcealed));
            Controls.onSelect(all, () -> {
                withConcealed = all.getSelection();
                help.setText(Terms.literal(describe()));
                (toDate ? date.text() : days).notifyListeners(SWT.Modify, new Event());
            });
        }
        days.selectAll();
        date.setDate(start);
        days.addListener(
                SWT.Modify,
                event -> echo(false, date.text(), () -> date.setDate(start.plusDays(RangeFields.days(days, "")))));
        date.text()
                .addListener(
                        SWT.Modify,
                        event -> echo(
                                true,
                                days,
                                () -> days.setText(date.date()
                                        .map(day -> Long.toString(ChronoUnit.DAYS.between(start, day)))
                                        .orElse(""))));
        return () -> shift(days, date, Shifting.values()[actuals.getSelectionIndex()]);
    }

    private void shift(Text days, DateField date, Shifting shifting) {
        List<Item> now = items();
        long count = toDate
                ? Shifting.daysTo(now, Controls.read(date.text(), Messages.get("shift.date"), date::day))
                : RangeFields.days(days, Messages.get("shift.days"));
        shifting.shift(chart.document(), now, count);
        chart.viewport()
                .reveal(now.stream()
                        .map(Item::getTiming)
                        .reduce(Summaries::union)
                        .orElseThrow());
    }

    private void echo(boolean fromDate, Text other, Runnable fill) {
        if (!echoing) {
            echoing = true;
            toDate = fromDate;
            try {
                fill.run();
            } catch (Refusal unfinished) {
                other.setText("");
            } finally {
                echoing = false;
            }
        }
    }
}
