package org.planwright.ui.tools.strips;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.Shifting;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.tools.text.Messages;

/** Small things that the tools' dialogs share. */
public final class Inputs {
    private Inputs() {}

    public static Button button(Composite parent, int style, String text, Runnable chosen) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> chosen.run());
        return button;
    }

    /** With the first entry chosen. */
    public static Combo choice(Composite parent, List<String> entries) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(entries.toArray(String[]::new));
        combo.select(0);
        return combo;
    }

    public static Text text(Composite parent) {
        return new Text(parent, SWT.SINGLE | SWT.BORDER);
    }

    /** Reads a field. A refusal names it, and gives it the focus. */
    public static <T> T read(Text field, String name, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (Refusal bad) {
            field.setFocus();
            throw new Refusal(
                    Messages.get("field.refused", LegacyActionTools.removeMnemonics(name), bad.getMessage()), bad);
        }
    }

    /** Reads a date that must be given. */
    public static LocalDate day(DateField field, String name, DateText dates) {
        return read(
                field.text(), name, () -> dates.parse(field.text().getText()).date());
    }

    /** A whole number of days, forwards or back. */
    public static int days(Text field, String name) {
        String typed = field.getText().strip().replaceFirst("^[+＋]", "").replace('−', '-');
        return read(field, name, () -> TypedValues.number(typed, -Shifting.MOST_DAYS, Shifting.MOST_DAYS));
    }
}
