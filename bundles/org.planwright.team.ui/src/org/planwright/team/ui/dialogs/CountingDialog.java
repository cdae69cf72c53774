package org.planwright.team.ui.dialogs;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.TimeTotals;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;

/** Asks what the time totals count. */
public final class CountingDialog extends FieldDialog {
    private final TimeTotals.Counting before;
    private final Consumer<TimeTotals.Counting> taker;

    public CountingDialog(Shell parent, TimeTotals.Counting before, Consumer<TimeTotals.Counting> taker) {
        super(parent, ReportKind.TOTALS.label());
        this.before = before;
        this.taker = taker;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Combo by = fields.choice(
                Messages.get("totals.by"), Stream.of(Messages.get("field.category"), Messages.get("field.text")));
        by.select(before.byText() ? 1 : 0);
        Text window = fields.text(Messages.get("slot.window"), before.window().toString());
        window.setMessage(Messages.get("totals.allDay"));
        Button tentative = fields.check(Messages.get("totals.tentative"), before.withTentative());
        Button once = fields.check(Messages.get("totals.once"), before.overlapsOnce());
        return () -> taker.accept(new TimeTotals.Counting(
                by.getSelectionIndex() == 1,
                CalendarEdits.hours(window.getText()),
                tentative.getSelection(),
                once.getSelection()));
    }
}
