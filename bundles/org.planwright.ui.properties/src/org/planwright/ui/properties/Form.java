package org.planwright.ui.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.paint.Theme;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.TypedValues;
import org.planwright.model.Element;
import org.planwright.model.values.Colour;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.ColourMenu;
import org.planwright.ui.text.Swatch;
import org.planwright.ui.text.Terms;

/** Lays out the fields of a section, and makes them. */
final class Form<T extends Element> {
    private static final int LABEL_WIDTH = 88;

    private final Composite grid;
    private final PlanSection<T> section;
    private final Theme theme;
    private final List<Consumer<List<T>>> viewers = new ArrayList<>();
    private final List<TextField<T>> texts = new ArrayList<>();

    Form(Composite parent, PlanSection<T> section) {
        this.section = section;
        theme = Colours.theme(parent.getDisplay());
        grid = new Composite(parent, SWT.NONE);
        grid.setBackground(Colours.toSwt(theme.paper()));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(11, 8)
                .spacing(6, 5)
                .applyTo(grid);
    }

    /** A line of text. The setter throws a {@link Refusal} for what it cannot take. */
    void text(String name, Function<T, String> getter, BiConsumer<T, String> setter) {
        label(name);
        addText(name, SWT.SINGLE, getter, setter);
    }

    /** Text of many lines, across the whole width. */
    void notes(String name, Function<T, String> getter, BiConsumer<T, String> setter) {
        GridDataFactory.fillDefaults().span(2, 1).applyTo(label(name));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(60, 150)
                .applyTo(addText(name, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL, getter, setter));
    }

    /** A width or a height. */
    void pixels(String name, ToIntFunction<T> getter, ObjIntConsumer<T> setter) {
        text(
                name,
                element -> Integer.toString(getter.applyAsInt(element)),
                (element, text) -> setter.accept(
                        element, TypedValues.number(text, Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS)));
    }

    private Text addText(String name, int style, Function<T, String> getter, BiConsumer<T, String> setter) {
        Text text = fill(new Text(grid, style | SWT.BORDER));
        TextField<T> field = new TextField<>(
                text,
                new Problem(grid, theme),
                getter,
                typed -> update(name, element -> setter.accept(element, typed)),
                this::refresh);
        texts.add(field);
        viewers.add(field::show);
        return text;
    }

    /** Something to read only. */
    void fact(String name, Function<T, String> getter) {
        label(name);
        Label value = fill(new Label(grid, SWT.WRAP));
        value.setBackground(grid.getBackground());
        viewers.add(elements -> {
            value.setText(Terms.literal(common(elements, getter).orElse(Messages.get("field.several"))));
            value.requestLayout();
        });
    }

    <V> void choice(
            String name, List<V> values, Function<V, String> naming, Function<T, V> getter, BiConsumer<T, V> setter) {
        label(name);
        Combo combo = fill(new Combo(grid, SWT.READ_ONLY));
        combo.setItems(values.stream().map(naming).toArray(String[]::new));
        Problem problem = new Problem(grid, theme);
        combo.addListener(SWT.Selection, event -> {
            V value = values.get(combo.getSelectionIndex());
            apply(problem, name, element -> setter.accept(element, value));
        });
        viewers.add(elements -> {
            problem.clear();
            common(elements, getter).ifPresentOrElse(value -> combo.select(values.indexOf(value)), combo::deselectAll);
        });
    }

    /** Sets the colour that suits each element: a fill, a background or a line. */
    void colour(String name, Function<T, Optional<Colour>> getter) {
        label(name);
        Button button = fill(new Button(grid, SWT.PUSH));
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), button);
        Map<Colour, Image> pictures = new HashMap<>();
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> ColourMenu.actions(
                        grid.getShell(),
                        section.editor().plan().styles().colourRules(),
                        common(section.elements(), getter)
                                .flatMap(colour -> colour)
                                .orElse(null),
                        colour -> section.editor()
                                .canvas()
                                .ifPresent(canvas -> canvas.attempt(() -> ElementEdits.paint(
                                        section.chart().document(), section.elements(), name, colour.orElse(null)))))
                .forEach(manager::add));
        button.addListener(
                SWT.Selection, event -> menu.createContextMenu(button).setVisible(true));
        button.addDisposeListener(event -> menu.dispose());
        viewers.add(elements -> {
            Optional<Optional<Colour>> shared = common(elements, getter);
            button.setText(shared.map(colour -> colour.map(Swatch::label).orElse(Messages.get("colour.default")))
                    .orElse(Messages.get("field.several")));
            button.setImage(null);
            shared.flatMap(colour -> colour)
                    .ifPresent(colour -> button.setImage(
                            pictures.computeIfAbsent(colour, key -> images.create(Swatch.picture(key)))));
        });
    }

    /** The value that all the elements have; empty where they differ. */
    static <T, V> Optional<V> common(List<T> elements, Function<T, V> getter) {
        List<V> values = elements.stream().map(getter).distinct().limit(2).toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private void apply(Problem problem, String name, Consumer<T> change) {
        try {
            update(name, change);
        } catch (Refusal refusal) {
            refresh();
            problem.show(refusal.getMessage());
        }
    }

    private void update(String name, Consumer<T> change) {
        ElementEdits.update(section.chart().document(), section.elements(), name, change);
    }

    private Label label(String name) {
        Label label = new Label(grid, SWT.NONE);
        label.setText(name);
        label.setBackground(grid.getBackground());
        label.setForeground(Colours.toSwt(theme.quietInk()));
        GridDataFactory.swtDefaults()
                .hint(Math.max(LABEL_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private static <C extends Control> C fill(C control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    void refresh() {
        List<T> elements = section.elements();
        viewers.forEach(viewer -> viewer.accept(elements));
    }

    /** Keeps what was typed if it can be kept, and otherwise drops it. */
    void leave() {
        if (!grid.isDisposed() && section.editor().chart().isPresent()) {
            texts.stream().filter(field -> !field.commit()).forEach(TextField::revert);
        }
    }

    boolean setFocus() {
        return grid.setFocus();
    }
}
