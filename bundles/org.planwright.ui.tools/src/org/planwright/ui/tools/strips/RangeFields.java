package org.planwright.ui.tools.strips;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.DayRange;
import org.planwright.core.edit.Shifting;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.tools.text.Messages;

/** Two labelled date fields . Either may stay empty. */
public final class RangeFields {
    private final DateField first;
    private final DateField last;

    public RangeFields(Fields fields, DateText dates) {
        first = fields.date(Messages.get("range.first"), dates);
        last = fields.date(Messages.get("range.last"), dates);
    }

    /** Reads a whole number of days, forwards or back. */
    public static int days(Text field, String name) {
        String typed = field.getText().strip().replaceFirst("^[+＋]", "").replace('−', '-');
        return Controls.read(field, name, () -> TypedValues.number(typed, -Shifting.MOST_DAYS, Shifting.MOST_DAYS));
    }

    public void set(DayRange range) {
        Optional.ofNullable(range.first()).ifPresent(first::setDate);
        Optional.ofNullable(range.last()).ifPresent(last::setDate);
    }

    /** @throws Refusal if a field holds no date, or they are in the wrong order */
    public DayRange read() {
        return new DayRange(
                Controls.read(first.text(), Messages.get("range.first"), first::date)
                        .orElse(null),
                Controls.read(last.text(), Messages.get("range.last"), last::date)
                        .orElse(null));
    }

    /** What {@link #read} would give, without a complaint while it is being typed. */
    public Optional<DayRange> peek() {
        try {
            return Optional.of(
                    new DayRange(first.date().orElse(null), last.date().orElse(null)));
        } catch (Refusal unfinished) {
            return Optional.empty();
        }
    }

    public void onChange(Runnable listener) {
        first.text().addListener(SWT.Modify, event -> listener.run());
        last.text().addListener(SWT.Modify, event -> listener.run());
    }
}
