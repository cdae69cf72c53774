package org.planwright.ui.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.words.Names;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TaskTable;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Terms;

/** Lists the columns of a table, each with a choice of what it is taken for. */
final class ColumnRoles {
    /** Further columns keep the role that they were given. */
    private static final int MOST = 100;

    private static final int LONGEST_TITLE = 22;
    private static final int WIDTH = 320;

    private final ScrolledComposite scrolled;
    private final Fields fields;
    private final Runnable onChange;
    private final List<Combo> combos = new ArrayList<>();
    private List<String> titles = List.of();
    private List<Role> roles = List.of();
    private boolean corrected;

    ColumnRoles(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, 100).applyTo(scrolled);
        fields = Fields.in(scrolled, 1);
        ((GridLayout) fields.grid().getLayout()).marginRight = 14;
        scrolled.setContent(fields.grid());
        scrolled.setExpandHorizontal(true);
        scrolled.setShowFocusedControl(true);
    }

    /** Empty until the user changes one. */
    Optional<List<Role>> corrected() {
        return Optional.of(roles).filter(all -> corrected);
    }

    void reset() {
        corrected = false;
    }

    void show(Optional<TaskTable> table) {
        Controls.setShown(scrolled, table.isPresent());
        table.ifPresent(shown -> {
            if (!shown.titles().equals(titles)) {
                titles = shown.titles();
                Stream.of(fields.grid().getChildren()).forEach(Control::dispose);
                combos.clear();
                IntStream.range(0, Math.min(MOST, titles.size())).forEach(column -> add(shown, column));
                fields.grid().pack();
            }
            roles = shown.roles();
            IntStream.range(0, combos.size())
                    .forEach(column ->
                            combos.get(column).select(roles.get(column).ordinal()));
        });
        scrolled.getParent().layout(true, true);
    }

    private void add(TaskTable table, int column) {
        String title = titles.get(column).isEmpty()
                ? Messages.get("role.untitled", column + 1)
                : TextFit.oneLine(titles.get(column));
        Combo combo = fields.choice(
                Terms.literal(title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "…" : title),
                Stream.of(Messages.get("role.names").split("\\|")));
        Controls.onSelect(combo, () -> choose(column));
        combo.setToolTipText(Terms.literal(table.entries().stream()
                .map(entry -> entry.line().field(column))
                .filter(value -> !value.isEmpty())
                .limit(3)
                .map(Names::quoted)
                .collect(Collectors.joining("\n"))));
        // The wheel is for the list.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            scrolled.setOrigin(0, scrolled.getOrigin().y - event.count * combo.getSize().y / 3);
        });
        combos.add(combo);
    }

    /** The column that had the role becomes one of the plan. */
    private void choose(int column) {
        Role chosen = Role.values()[combos.get(column).getSelectionIndex()];
        roles = IntStream.range(0, roles.size())
                .mapToObj(i ->
                        i == column ? chosen : roles.get(i) == chosen && chosen.isSingle() ? Role.OTHER : roles.get(i))
                .toList();
        corrected = true;
        onChange.run();
    }
}
