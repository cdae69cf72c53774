package org.planwright.ui.tools.filter;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.find.Likeness;
import org.planwright.ui.tools.text.Messages;

/** The values of a column, to tick. Only those in view have widgets, so there can be any number. */
final class ValueList {
    private final Table table;
    private final List<String> all;
    private final Set<String> ticked;
    private List<String> listed = List.of();

    ValueList(Composite parent, List<String> values, Set<String> chosen) {
        // A value that no row has any more stays on offer while it is ticked.
        all = Stream.concat(values.stream(), chosen.stream().sorted())
                .distinct()
                .toList();
        ticked = new HashSet<>(chosen);
        table = new Table(parent, SWT.CHECK | SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(280, 130).applyTo(table);
        table.addListener(SWT.SetData, event -> {
            String value = listed.get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(value.isEmpty() ? Messages.get("filter.empty") : TextFit.oneLine(value));
            item.setChecked(ticked.contains(value));
        });
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                tick(List.of(listed.get(table.indexOf(item))), item.getChecked());
            }
        });
        narrow("");
    }

    /** Lists only the values that contain the text. */
    void narrow(String text) {
        String folded = Likeness.USUAL.fold(text);
        listed = folded.isEmpty()
                ? all
                : all.stream()
                        .filter(value -> Likeness.USUAL.fold(value).contains(folded))
                        .toList();
        table.removeAll();
        table.setItemCount(listed.size());
    }

    void tickAll(boolean on) {
        tick(on ? listed : all, on);
        table.clearAll();
    }

    private void tick(List<String> values, boolean on) {
        values.forEach(on ? ticked::add : ticked::remove);
    }

    Set<String> ticked() {
        return ticked;
    }
}
