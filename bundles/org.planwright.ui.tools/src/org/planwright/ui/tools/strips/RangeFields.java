package org.planwright.ui.tools.strips;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.DayRange;
import org.planwright.core.text.DateText;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.tools.text.Messages;

/** Two labelled date fields in a grid of two columns. Either may stay empty. */
public final class RangeFields {
    private final DateField first;
    private final DateField last;

    public RangeFields(Composite grid, DateText dates) {
        first = add(grid, Messages.get("range.first"), dates);
        last = add(grid, Messages.get("range.last"), dates);
    }

    private static DateField add(Composite grid, String name, DateText dates) {
        new Label(grid, SWT.NONE).setText(name);
        DateField field = new DateField(grid, dates);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    public void set(DayRange range) {
        Optional.ofNullable(range.first()).ifPresent(first::setDate);
        Optional.ofNullable(range.last()).ifPresent(last::setDate);
    }

    /** @throws Refusal if a field holds no date, or they are in the wrong order */
    public DayRange read() {
        return new DayRange(
                Inputs.read(first.text(), Messages.get("range.first"), first::date)
                        .orElse(null),
                Inputs.read(last.text(), Messages.get("range.last"), last::date).orElse(null));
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
