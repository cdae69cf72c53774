package org.planwright.ui.properties.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.model.Element;
import org.planwright.model.values.Colour;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Swatch;
import org.planwright.ui.text.Terms;

/** A short table across a form, with a line of actions under it. Its lines are known by keys, which outlive undo. */
public final class ListField {
    private final Form<?> form;
    private final TableViewer viewer;
    private final TableColumnLayout widths = new TableColumnLayout();
    private final ResourceManager images;
    private final Actions actions;
    private final Supplier<List<Line>> source;
    private Map<String, Line> lines = Map.of();

    /** One line, with a text for each column. */
    public record Line(String key, List<String> cells, Optional<Colour> colour) {
        public static Line of(String key, String... cells) {
            return new Line(key, List.of(cells), Optional.empty());
        }
    }

    public ListField(Form<?> form, String name, int height, Supplier<List<Line>> source) {
        this.form = form;
        this.source = source;
        Composite frame = form.grid().across(new Composite(form.control(), SWT.NONE));
        ((GridData) frame.getLayoutData()).heightHint = height;
        frame.setLayout(widths);
        viewer = new TableViewer(frame, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.VIRTUAL);
        viewer.setUseHashlookup(true);
        Grid.announce(viewer.getControl(), name);
        images = new LocalResourceManager(JFaceResources.getResources(), frame);
        viewer.setContentProvider(ArrayContentProvider.getInstance());

        ColumnViewerToolTipSupport.enableFor(viewer);
        actions = new Actions(form);
        viewer.addSelectionChangedListener(event -> actions.refresh());
        form.onRefresh(elements -> refresh());
    }

    /** Adds a column. Titles are shown once there are two. */
    public TableViewerColumn column(String title) {
        int index = viewer.getTable().getColumnCount();
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        widths.setColumnData(column.getColumn(), new ColumnWeightData(index + 2, Grid.NARROW));
        viewer.getTable().setHeaderVisible(index > 0);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object key) {
                return TextFit.oneLine(cell(key, index));
            }

            @Override
            public @Nullable String getToolTipText(Object key) {
                return getText(key).length() < 24 ? null : Terms.literal(getText(key));
            }

            @Override
            public @Nullable Image getImage(Object key) {
                return Optional.ofNullable(lines.get(key))
                        .filter(line -> index == 0)
                        .flatMap(Line::colour)
                        .map(colour -> images.create(Swatch.picture(colour)))
                        .orElse(null);
            }
        });
        return column;
    }

    /** Adds a column that is edited in place, after a double-click or F2. The setter gets the key and the text. */
    public void column(String title, BiConsumer<String, String> setter) {
        int index = viewer.getTable().getColumnCount();
        if (index == 0) {
            CellTyping.enable(viewer);
            onKey(SWT.F2, () -> selected().ifPresent(this::edit));
        }
        column(title)
                .setEditingSupport(new CellTyping(
                        viewer,
                        form.subject(),
                        key -> cell(key, index),
                        (key, text) -> actions.attempt(() -> setter.accept(key, text)),
                        this::refresh));
    }

    private String cell(Object key, int index) {
        return Optional.ofNullable(lines.get(key))
                .map(line -> line.cells().get(index))
                .orElse("");
    }

    /** An action that needs no line to be selected. */
    public void adder(String text, Runnable edit) {
        link(text, form.subject()::isEditable, edit);
    }

    /** The Delete key does it too. */
    public void remover(Consumer<String> edit) {
        onKey(
                SWT.DEL,
                link(
                        Messages.get("list.remove"),
                        () -> form.subject().isEditable() && selected().isPresent(),
                        () -> {
                            int place = viewer.getTable().getSelectionIndex();
                            selected().ifPresent(edit);
                            refresh();
                            lines.keySet().stream()
                                    .limit(place + 1L)
                                    .reduce((earlier, later) -> later)
                                    .ifPresent(this::select);
                        }));
    }

    /** Remove, Up and Down, for a list of the plan whose ids are the keys. */
    public <E extends Element> void arranges(PlanDocument document, EList<E> list) {
        arranges(document, () -> list);
    }

    public <E extends Element> void arranges(PlanDocument document, Supplier<EList<E>> list) {
        Function<String, Optional<E>> find = id ->
                list.get().stream().filter(each -> each.getId().equals(id)).findFirst();
        remover(id -> ElementEdits.delete(document, find.apply(id).stream().toList()));
        for (int direction : new int[] {-1, 1}) {
            link(
                    direction < 0 ? Messages.get("list.up") : Messages.get("list.down"),
                    () -> {
                        int place = viewer.getTable().getSelectionIndex();
                        return form.subject().isEditable()
                                && place >= 0
                                && place + direction >= 0
                                && place + direction < lines.size();
                    },
                    () -> selected()
                            .flatMap(find)
                            .ifPresent(each -> ListEdits.move(document, list.get(), each, direction)));
        }
    }

    /** A double-click or Enter does it too, also in a plan that is read-only. */
    public void opener(String text, Consumer<String> action) {
        Runnable open =
                link(text, () -> selected().isPresent(), () -> selected().ifPresent(action));
        viewer.getTable().addListener(SWT.DefaultSelection, event -> open.run());
    }

    /** An action that edits nothing by itself. */
    public void link(String text, Runnable action) {
        link(text, () -> true, action);
    }

    private Runnable link(String text, BooleanSupplier enabled, Runnable action) {
        return actions.add(text, enabled, () -> {
            viewer.applyEditorValue();
            action.run();
        });
    }

    private void onKey(int key, Runnable action) {
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == key) {
                action.run();
            }
        });
    }

    public void onSelection(Runnable listener) {
        viewer.addSelectionChangedListener(event -> listener.run());
    }

    public Optional<String> selected() {
        return Optional.ofNullable((String) viewer.getStructuredSelection().getFirstElement());
    }

    public void select(String key) {
        refresh();
        viewer.setSelection(new StructuredSelection(key), true);
    }

    /** Starts typing in the first column of a line. */
    public void edit(String key) {
        select(key);
        viewer.editElement(key, 0);
    }

    /** It waits while a cell is being typed in, which a new input would end. */
    private void refresh() {
        if (viewer.getTable().isDisposed() || viewer.isCellEditorActive()) {
            return;
        }
        List<Line> wanted = source.get();
        if (!wanted.equals(List.copyOf(lines.values()))) {
            lines = new LinkedHashMap<>();
            wanted.forEach(line -> lines.put(line.key(), line));
            viewer.setInput(List.copyOf(lines.keySet()));
        }
        actions.refresh();
    }
}
