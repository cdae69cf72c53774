package org.planwright.ui.properties.form;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.core.text.DateText;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;
import org.planwright.model.values.Stroke;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.canvas.Draft;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** Lays out labelled fields and keeps them in step with a {@link Subject}. Each edits all its elements in one step. */
public final class Form<T> {
    private final Grid grid;
    private final Subject<T> subject;
    private final @Nullable Form<T> outer;
    private final Predicate<T> filter;
    private final List<Consumer<List<T>>> viewers = new ArrayList<>();
    private final List<Draft> drafts;

    public Form(Composite parent, Subject<T> subject) {
        this.subject = subject;
        grid = new Grid(parent);
        outer = null;
        filter = element -> true;
        drafts = new ArrayList<>();
    }

    private Form(Form<T> outer, Predicate<T> filter) {
        this.outer = outer;
        this.filter = filter;
        grid = outer.grid;
        subject = outer.subject;
        drafts = outer.drafts;
    }

    public Composite control() {
        return grid.grid();
    }

    public Subject<T> subject() {
        return subject;
    }

    /** Those to which the fields apply. */
    public List<T> elements() {
        return outer == null
                ? subject.elements()
                : subject.elements().stream().filter(filter).toList();
    }

    /** Adds fields that show and edit only the elements that pass, and are hidden while none does. They do not nest. */
    public void only(Predicate<T> test, Consumer<Form<T>> fields) {
        int before = control().getChildren().length;
        Form<T> part = new Form<>(this, test);
        fields.accept(part);
        List<Control> controls = Stream.of(control().getChildren()).skip(before).toList();
        onRefresh(elements -> {
            List<T> passed = elements.stream().filter(test).toList();
            if (controls.get(0).getVisible() == passed.isEmpty()) {
                controls.forEach(
                        each -> Controls.setShown(each, !passed.isEmpty() && !(each.getData() instanceof Problem)));
                Scrolling.reflow(controls.get(0));
            }
            part.show(passed);
        });
    }

    public void heading(String text) {
        grid.heading(text);
    }

    /** A quiet explanation. */
    public void note(String text) {
        grid.note(text);
    }

    /** A quiet line that the result sets. It takes no room while it is empty. */
    public Consumer<String> remark() {
        return line(grid.note(""));
    }

    /** A remark that stands out. */
    public Consumer<String> warning() {
        return line(grid.warning());
    }

    private static Consumer<String> line(Label label) {
        Controls.setShown(label, false);
        return text -> {
            if (!label.isDisposed()) {
                Controls.setShown(label, !text.isEmpty());
                setText(label, text);
            }
        };
    }

    /** Something to read only. */
    public void fact(String name, Function<T, String> getter) {
        Label value = grid.quiet(grid.add(name, parent -> new Label(parent, SWT.WRAP)));
        value.setForeground(Colours.toSwt(grid.theme().ink()));
        onRefresh(elements ->
                setText(value, commonText(elements, getter, text -> text).orElse(Messages.get("field.several"))));
    }

    private static void setText(Label label, String text) {
        if (!label.getText().equals(Terms.literal(text))) {
            label.setText(Terms.literal(text));
            Scrolling.reflow(label);
        }
    }

    public <V> TextField text(Property<T, V> property, Notation<V> notation) {
        return text(property.name(), property.getter(), notation.writer(), taker(property, notation));
    }

    /** For text whose meaning depends on the element. */
    public <V> TextField text(String name, Function<T, V> getter, Function<V, String> writer, TextField.Taker taker) {
        return bind(name, grid.add(name, Controls::text), getter, writer, taker);
    }

    /** Like text, with a calendar. */
    public <V> TextField date(
            String name, DateText dates, Function<T, V> getter, Function<V, String> writer, TextField.Taker taker) {
        return bind(name, grid.date(name, dates).text(), getter, writer, taker);
    }

    /** A day or none. */
    public TextField day(Property<T, Optional<LocalDate>> property, DateText dates) {
        Notation<Optional<LocalDate>> notation =
                new Notation<LocalDate>(dates::day, text -> dates.parse(text).date()).orEmpty();
        return date(property.name(), dates, property.getter(), notation.writer(), taker(property, notation));
    }

    /** A name that may have several lines. */
    public void caption(Property<T, String> property) {
        box(property, grid.add(property.name(), parent -> new TextBox(grid, 1, 6)))
                .takeOnEnter();
    }

    /** Text of many lines, across the whole width. */
    public TextField lines(Property<T, String> property, int fewest) {
        grid.note(property.name());
        return box(property, grid.across(new TextBox(grid, fewest, 16)));
    }

    private TextField box(Property<T, String> property, TextBox box) {
        return bind(property.name(), box.text(), property.getter(), text -> text, taker(property, Notation.TEXT));
    }

    private <V> TextField.Taker taker(Property<T, V> property, Notation<V> notation) {
        return (text, shift) -> set(property, notation.reader().apply(text));
    }

    private <V> TextField bind(
            String name, Text text, Function<T, V> getter, Function<V, String> writer, TextField.Taker taker) {
        Grid.announce(text, name);
        TextField field = new TextField(text, new Problem(grid), taker, this::refresh);
        drafts.add(field);
        onRefresh(elements ->
                field.show(commonText(elements, getter, writer), subject.isEditable() && !elements.isEmpty()));
        return field;
    }

    /** The value that all the elements have; empty where they differ. */
    static <T, V> Optional<V> common(List<T> elements, Function<T, V> getter) {
        return elements.stream()
                .findFirst()
                .map(getter)
                .filter(first -> elements.stream().allMatch(each -> first.equals(getter.apply(each))));
    }

    /** Empty where the elements read differently. Writing is slow, so each value is written once at most. */
    private static <T, V> Optional<String> commonText(
            List<T> elements, Function<T, V> getter, Function<V, String> writer) {
        if (elements.isEmpty()) {
            return Optional.of("");
        }
        V first = getter.apply(elements.get(0));
        String text = writer.apply(first);
        Set<V> alike = new HashSet<>();
        for (T element : elements) {
            V value = getter.apply(element);
            if (!value.equals(first) && alike.add(value) && !writer.apply(value).equals(text)) {
                return Optional.empty();
            }
        }
        return Optional.of(text);
    }

    public <V> void choice(Property<T, V> property, List<V> values, Function<V, String> naming) {
        choice(property, () -> values, naming);
    }

    /** For values that come and go. */
    public <V> void choice(Property<T, V> property, Supplier<List<V>> values, Function<V, String> naming) {
        new ChoiceField<>(this, property.name(), property.getter(), values, naming)
                .onChoice(value -> set(property, value));
    }

    /** A box to tick, on a line of its own. */
    public void tick(Property<T, Boolean> property) {
        Button button = Controls.check(control(), property.name(), false);
        GridDataFactory.swtDefaults().span(2, 1).grab(true, false).applyTo(button);

        if (!Util.isGtk()) {
            // GTK needs none, and would paint over the tick with it.
            button.setBackground(control().getBackground());
        }
        Consumer<Runnable> edits = editor(button);
        button.addListener(SWT.Selection, event -> {
            boolean ticked = button.getGrayed() || button.getSelection();
            edits.accept(() -> set(property, ticked));
        });
        onRefresh(elements -> {
            Optional<Boolean> ticked = common(elements, property.getter());
            button.setGrayed(ticked.isEmpty());
            button.setSelection(ticked.orElse(true));
        });
    }

    /** A button in the column of fields. */
    public Button button(String text, Runnable edit) {
        Button button = grid.add("", WidgetFactory.button(SWT.PUSH).text(text)::create);
        Consumer<Runnable> edits = editor(button);
        button.addListener(SWT.Selection, event -> edits.accept(edit));
        return button;
    }

    public void colour(Property<T, Optional<Colour>> property) {
        colour(property.name(), property.getter(), colour -> set(property, colour));
    }

    /** For a colour whose edit is more than setting it. */
    public void colour(String name, Function<T, Optional<Colour>> getter, Consumer<Optional<Colour>> edit) {
        StyleMenus.colour(new MenuField<>(this, name, getter), edit);
    }

    public void line(Property<T, Optional<Stroke>> property) {
        StyleMenus.line(new MenuField<>(this, property.name(), property.getter()), change -> adjust(property, change));
    }

    public void font(Property<T, Optional<Lettering>> property) {
        StyleMenus.font(new MenuField<>(this, property.name(), property.getter()), change -> adjust(property, change));
    }

    /** Each element keeps the parts of its value that the change leaves alone. */
    private <V> void adjust(Property<T, V> property, UnaryOperator<V> change) {
        update(
                property.name(),
                element -> property.setter()
                        .accept(element, change.apply(property.getter().apply(element))));
    }

    /**
     * Enables the control while there is something to edit. The result runs its edits, and explains refusals under it.
     */
    Consumer<Runnable> editor(Control control) {
        onRefresh(elements -> control.setEnabled(subject.isEditable() && !elements.isEmpty()));
        return attempts();
    }

    /**
     * Adds a line for refusals. The result runs edits, after what is being typed, which a click does not always end.
     */
    Consumer<Runnable> attempts() {
        Problem problem = new Problem(grid);
        drafts.add(new Draft() {
            @Override
            public boolean commit() {
                problem.clear();
                return true;
            }

            @Override
            public boolean revert() {
                problem.clear();
                return false;
            }
        });
        return edit -> {
            Draft.inFocus().ifPresent(Draft::commit);
            problem.attempt(edit);
            refresh();
        };
    }

    private <V> void set(Property<T, V> property, V value) {
        update(property.name(), element -> property.setter().accept(element, value));
    }

    /** Changes each element, all in one step. */
    public void update(String name, Consumer<T> change) {
        List<T> elements = elements();
        if (!elements.isEmpty()) {
            subject.update(elements, name, change);
        }
    }

    Grid grid() {
        return grid;
    }

    public void onRefresh(Consumer<List<T>> viewer) {
        viewers.add(viewer);
    }

    public void refresh() {
        Form<T> whole = outer;
        if (whole != null) {
            whole.refresh();
        } else if (!control().isDisposed()) {
            show(subject.elements());
        }
    }

    private void show(List<T> elements) {
        viewers.forEach(viewer -> viewer.accept(elements));
    }

    /** Takes all that is being typed. False if some of it was refused. */
    public boolean commit() {
        return drafts.stream().filter(draft -> !draft.commit()).toList().isEmpty();
    }

    /** Drops all that is being typed. */
    public void revert() {
        drafts.forEach(Draft::revert);
    }

    /** Keeps what was typed if it can be kept, and otherwise drops it. */
    public void leave() {
        if (!control().isDisposed() && !commit() && !control().isDisposed()) {
            revert();
        }
    }
}
