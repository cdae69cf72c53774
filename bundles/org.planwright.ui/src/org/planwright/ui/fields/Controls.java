package org.planwright.ui.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.ui.text.Messages;

/** Makes single controls, for strips and tool rows. {@link Fields} makes them with their names. */
public final class Controls {
    private Controls() {}

    public static Text text(Composite parent) {
        return WidgetFactory.text(SWT.SINGLE | SWT.BORDER).create(parent);
    }

    /** A whole number from one upwards. */
    public static Spinner number(Composite parent, int value, int most) {
        Spinner spinner = WidgetFactory.spinner(SWT.BORDER).bounds(1, most).create(parent);
        spinner.setSelection(value);
        return spinner;
    }

    /** The first entry is chosen. */
    public static Combo choice(Composite parent, Stream<String> entries) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(entries.toArray(String[]::new));
        combo.select(0);
        return combo;
    }

    public static Button check(Composite parent, String text, boolean ticked) {
        Button button = WidgetFactory.button(SWT.CHECK).text(text).create(parent);
        button.setSelection(ticked);
        return button;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        return onSelect(WidgetFactory.button(SWT.PUSH).text(text).create(parent), action);
    }

    /** Returns the control. */
    public static <C extends Control> C onSelect(C control, Runnable action) {
        control.addListener(SWT.Selection, event -> action.run());
        return control;
    }

    /** A hidden control takes no room in its grid, once that is laid out again. */
    public static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    /** For a choice whose first entry stands for none of the values. */
    public static <T> Optional<T> chosen(Combo combo, List<T> values) {
        int index = combo.getSelectionIndex() - 1;
        return index < 0 ? Optional.empty() : Optional.of(values.get(index));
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
}
