package org.planwright.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Finds visible widgets by what they say. Each search waits until there is one. */
public final class Widgets {
    private Widgets() {}

    public static <T extends Control> T control(Class<T> type, Predicate<T> test) {
        return Ui.find(
                "a " + type.getSimpleName(), () -> visible(type).filter(test).findFirst());
    }

    public static Label label(String part) {
        return Ui.find(
                "a label with “" + part + "”",
                () -> visible(Label.class)
                        .filter(label -> label.getText().contains(part))
                        .findFirst());
    }

    public static Hyperlink link(String text) {
        return control(Hyperlink.class, link -> link.getText().equals(text));
    }

    public static Button button(String text) {
        return control(Button.class, button -> plain(button.getText()).equals(text));
    }

    /** The field that follows the label. */
    public static Text field(String label) {
        return control(Text.class, text -> {
            List<Control> siblings = List.of(text.getParent().getChildren());
            int place = siblings.indexOf(text);
            return place > 0
                    && siblings.get(place - 1) instanceof Label before
                    && before.getText().equals(label);
        });
    }

    /** By its text, or by the start of its tooltip. */
    public static ToolItem tool(String name) {
        return Ui.find(
                "the tool " + name,
                () -> visible(ToolBar.class)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> item.getText().equals(name)
                                || item.getText().isEmpty()
                                        && Objects.toString(item.getToolTipText())
                                                .startsWith(name))
                        .findFirst());
    }

    /** Returns once the control has been painted. Only then does the system have it where SWT says it is. */
    public static void awaitPaint(Control control) {
        CompletableFuture<Boolean> painted = new CompletableFuture<>();
        Ui.run(() -> {
            control.addPaintListener(event -> painted.complete(true));
            control.redraw();
        });
        Ui.result("a control to be painted", painted);
        Ui.settle();
    }

    public static Point centre(Control control) {
        awaitPaint(control);
        // Through the parent, because a search field counts from its icon under GTK.
        return Ui.get(() -> control.getParent().toDisplay(Geometry.centerPoint(control.getBounds())));
    }

    /** Waits until the item is enabled, which the workbench does a moment after the cause. */
    public static Point centre(ToolItem item) {
        Ui.await("the tool to be enabled", item::isEnabled);
        return Ui.get(() -> item.getParent().toDisplay(Geometry.centerPoint(item.getBounds())));
    }

    /** Follows the link of this text in a status line or a notice, and does not wait for what it does. */
    public static void follow(String text) {
        Link link = control(Link.class, each -> each.getText().equals("<a>" + text + "</a>"));
        Ui.start(() -> link.notifyListeners(SWT.Selection, new Event()));
    }

    /** Answers a dialog with the button of this name. */
    public static void answer(String name) {
        Button button = button(name);
        Ui.start(() -> button.notifyListeners(SWT.Selection, new Event()));
        Ui.await("the dialog to close", button::isDisposed);
    }

    /** The items of a menu and its submenus, as they are when it opens. Call it on the UI thread. */
    public static List<MenuItem> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<MenuItem> items = Stream.of(menu.getItems())
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .flatMap(item -> item.getMenu() == null ? Stream.of(item) : items(item.getMenu()).stream())
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return items;
    }

    /** Chooses an entry of the active window's menu bar, and does not wait for what it does. */
    public static void choose(String entry) {
        CompletableFuture<Boolean> chosen = new CompletableFuture<>();
        Ui.start(() -> {
            Optional<MenuItem> item = items(Workbench.window().getShell().getMenuBar()).stream()
                    .filter(each -> plain(each.getText()).equals(entry) && each.isEnabled())
                    .findFirst();
            chosen.complete(item.isPresent());
            item.ifPresent(each -> each.notifyListeners(SWT.Selection, new Event()));
        });
        assertTrue(Ui.result("the menu", chosen), entry + " is not in a menu, or is disabled");
        Ui.settle();
    }

    /** Does what opens a pop-up menu, and then chooses an entry of it. */
    public static void pickFromPopup(Runnable opening, String entry) {
        CompletableFuture<Menu> shown = new CompletableFuture<>();
        Listener witness = event -> {
            if (event.widget instanceof Menu menu) {
                shown.complete(menu);
            }
        };
        Ui.run(() -> Ui.display().addFilter(SWT.Show, witness));
        try {
            opening.run();
            Menu menu = Ui.result("a pop-up menu", shown);
            Ui.run(() -> {
                MenuItem item = Stream.of(menu.getItems())
                        .filter(each -> plain(each.getText()).equals(entry))
                        .findFirst()
                        .orElseThrow();
                menu.setVisible(false);
                item.notifyListeners(SWT.Selection, new Event());
            });
        } finally {
            Ui.run(() -> Ui.display().removeFilter(SWT.Show, witness));
        }
    }

    /** Without mnemonic and shortcut. */
    public static String plain(String text) {
        return LegacyActionTools.removeMnemonics(text.replaceFirst("\t.*", ""));
    }

    /** Those of the active shell come first. */
    private static <T extends Control> Stream<T> visible(Class<T> type) {
        Display display = Ui.display();
        return Stream.concat(Stream.ofNullable(display.getActiveShell()), Stream.of(display.getShells()))
                .flatMap(Widgets::tree)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Control> tree(Control control) {
        if (!control.isVisible()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Widgets::tree)
                        : Stream.empty());
    }
}
