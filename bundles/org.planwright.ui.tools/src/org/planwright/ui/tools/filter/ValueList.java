package org.planwright.ui.tools.filter;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.planwright.core.filter.Sorting;
import org.planwright.model.Plan;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.tools.text.Messages;

/** The values of a column, to tick, in a grid of two columns. Of very many, only the first are listed. */
final class ValueList {
    private static final int MOST = 1000;

    private final TableList<String> list;
    private final Link hint;
    private final Sorting sorting;
    private final Plan plan;
    private final Set<String> ticked;

    ValueList(Composite grid, Sorting sorting, Plan plan, Set<String> chosen) {
        this.sorting = sorting;
        this.plan = plan;
        ticked = new HashSet<>(chosen);
        list = new TableList<>(grid, SWT.CHECK | SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(280, 130).applyTo(list.table());
        list.label(value -> value.isEmpty() ? Messages.get("filter.empty") : value);
        list.dress((item, value) -> item.setChecked(ticked.contains(value)));
        list.onTick((value, on) -> {
            Consumer<String> change = on ? ticked::add : ticked::remove;
            change.accept(value);
        });
        new Label(grid, SWT.NONE);
        hint = new Link(grid, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(hint);
        hint.addListener(SWT.Selection, event -> {
            if ("all".equals(event.text)) {
                ticked.addAll(list.lines());
            } else {
                ticked.clear();
            }
            list.table().clearAll();
        });
        narrow("");
    }

    /** Lists the values that contain the text. A ticked one stays on offer, even if no row has it any more. */
    void narrow(String text) {
        List<String> found = sorting.values(plan, text, MOST + 1);
        List<String> values = Stream.concat(found.stream(), ticked.stream().sorted())
                .distinct()
                .toList();
        hint.setText(found.size() > MOST ? Messages.get("filter.more") : Messages.get("filter.ticks"));
        list.table().removeAll();
        list.show(values);
    }

    Set<String> ticked() {
        return ticked;
    }
}
