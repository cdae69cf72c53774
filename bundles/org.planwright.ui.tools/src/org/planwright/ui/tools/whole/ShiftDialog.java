package org.planwright.ui.tools.whole;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.Chart;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.Shifting;
import org.planwright.core.totals.Summaries;
import org.planwright.core.words.Names;
import org.planwright.model.Item;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.tools.strips.Inputs;
import org.planwright.ui.tools.text.Messages;

/** Shifts what is selected by some days or to a date. Typing in one of the two fields fills in the other. */
final class ShiftDialog extends FieldDialog {
    private final Chart chart;
    private Runnable shift = () -> {};
    private boolean toDate;
    private boolean echoing;

    ShiftDialog(Shell parent, Chart chart) {
        super(parent, Messages.get("shift.title"));
        this.chart = chart;
    }

    /** Asked again when the dialog is accepted, as colleagues go on editing meanwhile. */
    private List<Item> items() {
        List<Item> items = Shifting.itemsOf(chart.selection().elements());
        if (items.isEmpty()) {
            throw new Refusal(Messages.get("shift.nothing"));
        }
        return items;
    }

    @Override
    protected void createFields(Composite grid) {
        List<Item> items = items();
        LocalDate start = Shifting.earliestStart(items).orElseThrow().toLocalDate();
        note(grid, Messages.get("shift.help", Names.of(items), chart.dates().day(start)));
        Text days = field(grid, Messages.get("shift.days"), Inputs::text);
        DateField date = field(grid, Messages.get("shift.date"), parent -> new DateField(parent, chart.dates()));
        Combo actuals = field(
                grid,
                Messages.get("shift.actuals"),
                parent -> Inputs.choice(
                        parent,
                        List.of(
                                Messages.get("shift.actualsMove"),
                                Messages.get("shift.actualsStay"),
                                Messages.get("shift.actualsCleared"))));
        days.setText("0");
        days.selectAll();
        date.setDate(start);
        days.addListener(
                SWT.Modify,
                event -> echo(false, date.text(), () -> date.setDate(start.plusDays(Inputs.days(days, "")))));
        date.text()
                .addListener(
                        SWT.Modify,
                        event -> echo(
                                true,
                                days,
                                () -> days.setText(date.date()
                                        .map(day -> Long.toString(ChronoUnit.DAYS.between(start, day)))
                                        .orElse(""))));
        shift = () -> {
            List<Item> now = items();
            long count = toDate
                    ? Shifting.daysTo(now, Inputs.day(date, Messages.get("shift.date"), chart.dates()))
                    : Inputs.days(days, Messages.get("shift.days"));
            Shifting.values()[actuals.getSelectionIndex()].shift(chart.document(), now, count);
            chart.viewport()
                    .reveal(now.stream()
                            .map(Item::getTiming)
                            .reduce(Summaries::union)
                            .orElseThrow());
        };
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

    @Override
    protected void accept() {
        shift.run();
    }
}
