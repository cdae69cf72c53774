package org.planwright.ui.properties.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.paint.Theme;
import org.planwright.model.ColourRule;
import org.planwright.model.values.Colour;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** A button that names a value and drops down a menu to change it. An empty value is the default. */
final class MenuField<T, V> {
    private final Form<T> form;
    private final Function<T, Optional<V>> getter;
    private final Button button;
    private final Consumer<Runnable> edits;
    private Optional<Colour> swatch = Optional.empty();

    MenuField(Form<T> form, String name, Function<T, Optional<V>> getter) {
        this.form = form;
        this.getter = getter;
        button = form.grid().add(name, parent -> new Button(parent, SWT.PUSH | SWT.LEFT));
        button.setBackground(form.grid().fieldColour());
        button.addPaintListener(event -> paintMarks(event.gc));
        edits = form.editor(button);
    }

    /** Says how a value is shown. */
    void shows(Function<V, String> naming, Function<V, Optional<Colour>> colouring) {
        form.onRefresh(elements -> {
            Optional<Optional<V>> shared = Form.common(elements, getter);
            String text = elements.isEmpty()
                    ? ""
                    : Terms.literal(shared.map(value -> value.map(naming).orElse(Messages.get("colour.default")))
                            .orElse(Messages.get("field.several")));
            swatch = shared.flatMap(value -> value).flatMap(colouring);
            if (!text.equals(button.getText())) {
                button.setText(text);
                button.setToolTipText(text.length() > 16 ? text : null);
            }
            button.redraw();
        });
    }

    /** The colour, and an arrow like a combo's. An image would make the system centre the text. */
    private void paintMarks(GC gc) {
        int right = button.getSize().x;
        int middle = button.getSize().y / 2;
        int width = swatch.isPresent() ? 46 : 24;
        gc.setBackground(button.getBackground());
        gc.fillRectangle(right - width - 4, 4, width, 2 * middle - 8);
        gc.setAntialias(SWT.ON);
        Theme theme = form.grid().theme();
        swatch.ifPresent(colour -> {
            gc.setBackground(Colours.toSwt(colour));
            gc.fillRoundRectangle(right - 45, middle - 8, 16, 16, 5, 5);
            gc.setForeground(Colours.toSwt(theme.rule()));
            gc.drawRoundRectangle(right - 45, middle - 8, 16, 16, 5, 5);
        });
        gc.setBackground(Colours.toSwt(button.isEnabled() ? theme.ink() : theme.rule()));
        gc.fillPolygon(new int[] {right - 21, middle - 3, right - 9, middle - 3, right - 15, middle + 3});
    }

    /** Says how the menu is filled, each time it opens. */
    void offers(IMenuListener filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler);
        Menu menu = manager.createContextMenu(button);
        button.setMenu(menu);
        button.addListener(SWT.Selection, event -> {
            menu.setLocation(button.toDisplay(0, button.getSize().y));
            menu.setVisible(true);
        });
        button.addDisposeListener(event -> manager.dispose());
    }

    List<Optional<V>> values() {
        return form.elements().stream().map(getter).distinct().toList();
    }

    /** A colleague may have deleted what the field showed while a dialog was open. */
    void attempt(Runnable edit) {
        if (!button.isDisposed()) {
            edits.accept(edit);
        }
    }

    /** A rule's own colour is not named after the rule. */
    List<ColourRule> colourRules() {
        return form.elements().stream()
                        .findFirst()
                        .filter(ColourRule.class::isInstance)
                        .isPresent()
                ? List.of()
                : form.subject().colourRules();
    }

    Shell shell() {
        return button.getShell();
    }
}
