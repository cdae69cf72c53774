package org.planwright.team.ui.dialogs;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.TimeTotals;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.FieldDialog;

/** Asks what the time totals count. */
public final class CountingDialog extends FieldDialog {
    private final TimeTotals.Counting before;
    private final Consumer<TimeTotals.Counting> taker;
    private Supplier<TimeTotals.Counting> chosen;

    public CountingDialog(Shell parent, TimeTotals.Counting before, Consumer<TimeTotals.Counting> taker) {
        super(parent, ReportKind.TOTALS.label());
        this.before = before;
        this.taker = taker;
        chosen = () -> before;
    }

    @Override
    protected void createFields(Composite grid) {
        Combo by = TeamDialog.choice(
                grid, Messages.get("totals.by"), Stream.of(Messages.get("field.category"), Messages.get("field.text")));
        by.select(before.byText() ? 1 : 0);
        Text window = TeamDialog.text(
                grid, Messages.get("slot.window"), before.window().toString());
        window.setMessage(Messages.get("totals.allDay"));
        Button tentative = field(grid, "", parent -> TeamDialog.tick(parent, Messages.get("totals.tentative")));
        tentative.setSelection(before.withTentative());
        Button once = field(grid, "", parent -> TeamDialog.tick(parent, Messages.get("totals.once")));
        once.setSelection(before.overlapsOnce());
        chosen = () -> new TimeTotals.Counting(
                by.getSelectionIndex() == 1,
                CalendarEdits.hours(window.getText()),
                tentative.getSelection(),
                once.getSelection());
    }

    @Override
    protected void accept() {
        taker.accept(chosen.get());
    }
}
