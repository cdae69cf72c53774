package org.planwright.ui.properties.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.planwright.chart.surface.TextFit;

/** A drop-down list in a form. */
final class ChoiceField<T, V> {
    private final Combo combo;
    private final Consumer<Runnable> edits;
    private List<V> offered = List.of();

    ChoiceField(
            Form<T> form, String name, Function<T, V> getter, Supplier<List<V>> values, Function<V, String> naming) {
        combo = form.grid().choice(name, Stream.empty());
        combo.setBackground(form.grid().fieldColour());
        Scrolling.passWheel(combo);
        edits = form.editor(combo);
        form.onRefresh(elements -> {
            offered = values.get();
            String[] names = offered.stream().map(naming).map(TextFit::oneLine).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            int wanted = Form.common(elements, getter).map(offered::indexOf).orElse(-1);
            if (wanted < 0) {
                combo.deselectAll();
            } else if (wanted != combo.getSelectionIndex()) {
                combo.select(wanted);
            }
        });
    }

    void onChoice(Consumer<V> edit) {
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                V chosen = offered.get(combo.getSelectionIndex());
                edits.accept(() -> edit.accept(chosen));
            }
        });
    }
}
