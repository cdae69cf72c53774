package org.planwright.ui.tests;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.model.Element;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.tests.driver.Hands;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** Works the fields of Properties, Plan Information and their dialogs, by the names beside them. */
final class Forms {
    private Forms() {}

    static Text text(String name) {
        return field(Text.class, name);
    }

    /** A field may stand inside a frame, or beside its calendar. */
    static <C extends Control> C field(Class<C> type, String name) {
        return Widgets.control(type, control -> follows(control, name) || follows(control.getParent(), name));
    }

    private static boolean follows(Control control, String name) {
        List<Control> siblings = control.getParent() == null
                ? List.of()
                : List.of(control.getParent().getChildren());
        int place = siblings.indexOf(control);
        return place > 0
                && siblings.get(place - 1) instanceof Label before
                && before.getText().equals(name);
    }

    static void retype(String name, String text) {
        Hands hands = Workbench.hands();
        Text field = text(name);
        hands.click(Widgets.centre(field));
        Ui.await("the field to have the focus", field::isFocusControl);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        Ui.await("the old text to be selected", () -> field.getSelectionText().equals(field.getText()));
        hands.type(text);
        if (!text.isEmpty()) {
            Ui.expect(text, field::getText);
        }
    }

    static void enter(String name, String text) {
        retype(name, text);
        Workbench.hands().keys(KeyEvent.VK_ENTER);
    }

    static void follow(String link) {
        Hyperlink found = Widgets.link(link);
        Ui.await(link + " to be enabled", found::isEnabled);
        Workbench.hands().click(Widgets.centre(found));
    }

    static void choose(String name, String entry) {
        Combo combo = field(Combo.class, name);
        Ui.run(() -> {
            combo.select(combo.indexOf(entry));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Chooses from the menu of a colour, a line or a font, and does not wait for a dialog that follows. */
    static void pick(String name, String entry) {
        Button button = field(Button.class, name);
        Ui.start(() -> Widgets.items(button.getMenu()).stream()
                .filter(item -> Widgets.plain(item.getText()).equals(entry))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
        Ui.settle();
    }

    /** Changes every field in view once. Each round makes other choices, which brings other fields into view. */
    static void changeAll(Control control, int round) {
        if (!control.isVisible()) {
            return;
        }
        if (control instanceof Text text) {
            text.setText(text.getParent() instanceof DateField ? "20270320" : "2" + round);
            text.notifyListeners(SWT.DefaultSelection, new Event());
        } else if (control instanceof Combo combo) {
            combo.select(round % combo.getItemCount());
            combo.notifyListeners(SWT.Selection, new Event());
        } else if (control instanceof Button button && (button.getStyle() & SWT.CHECK) != 0) {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        } else if (control instanceof Button button && button.getMenu() != null) {
            Widgets.items(button.getMenu()).get(1).notifyListeners(SWT.Selection, new Event());
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> changeAll(child, round));
        }
    }

    /** The names of the stored fields of the element that the edits leave alone. */
    static Set<String> untouched(PlanDocument document, Element element, Runnable edits) {
        Set<String> names = element.eClass().getEAllAttributes().stream()
                .map(EAttribute::getName)
                .collect(Collectors.toCollection(TreeSet::new));
        PlanListener listener = delta -> delta.touched().stream()
                .filter(slot -> slot.owner() == element)
                .forEach(slot -> names.remove(slot.feature().getName()));
        Ui.run(() -> document.addListener(listener));
        edits.run();
        Ui.run(() -> document.removeListener(listener));
        return names;
    }
}
