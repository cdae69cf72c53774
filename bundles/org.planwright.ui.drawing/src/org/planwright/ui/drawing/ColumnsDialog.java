package org.planwright.ui.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.view.ColumnChoice;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.core.words.Names;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.text.Terms;

/** Chooses, names and orders all columns. */
final class ColumnsDialog extends FieldDialog {
    private final ChartSite site;
    private final ColumnChoice choice;
    private Runnable following = () -> {};

    ColumnsDialog(ChartSite site) {
        super(site.shell(), Messages.get("columns.title"));
        this.site = site;
        choice = new ColumnChoice(site.chart());
    }

    @Override
    protected Runnable createFields(Fields fields) {
        boolean editable = !site.plan().isReadOnly();
        fields.note(Messages.get("columns.help"));
        Composite frame = fields.across(TableList.frame(fields.grid()));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(440, 270)
                .applyTo(frame);
        TableList<ColumnChoice.Entry> list =
                new TableList<>(frame, SWT.CHECK | SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        list.column(Messages.get("columns.heading"), new ColumnWeightData(1), ColumnChoice.Entry::title);
        list.column(Messages.get("columns.shows"), new ColumnWeightData(1), entry -> name(entry.type()));
        list.dress((item, entry) -> item.setChecked(entry.isShown()));
        list.onTick(ColumnChoice.Entry::setShown);
        Composite buttons = fields.line("", 3);
        Button up = Controls.button(buttons, Messages.get("columns.up"), () -> move(list, -1));
        Button down = Controls.button(buttons, Messages.get("columns.down"), () -> move(list, 1));
        Button remove = Controls.button(buttons, Messages.get("columns.remove"), () -> remove(list));
        Text title = fields.text(Messages.get("columns.name"), "");
        title.addListener(
                SWT.Modify,
                event -> list.selected().stream()
                        .filter(entry -> !entry.title().equals(title.getText()))
                        .forEach(entry -> {
                            entry.setTitle(title.getText());
                            list.table().getSelection()[0].setText(entry.title());
                        }));
        addKinds(fields, list, title, editable);
        Text headers = fields.text(Messages.get("columns.headers"), choice.headerTitle());
        headers.setEnabled(editable);
        Label losing = fields.warning();
        following = () -> {
            int index = editable ? list.table().getSelectionIndex() : -1;
            up.setEnabled(index > 0);
            down.setEnabled(index >= 0 && index < list.lines().size() - 1);
            remove.setEnabled(index >= 0);
            title.setEnabled(index >= 0);
            title.setText(list.selected().stream()
                    .map(ColumnChoice.Entry::title)
                    .findFirst()
                    .orElse(""));
            List<String> lost = choice.losing().stream().map(Names::quoted).toList();
            losing.setText(lost.isEmpty() ? "" : Terms.literal(Messages.get("columns.losing", Terms.list(lost))));
        };
        Controls.onSelect(list.table(), following);
        Optional<Column> current = site.selection().stream(Column.class)
                .findFirst()
                .or(() -> Optional.ofNullable(site.selection().column()));
        show(
                list,
                current.map(site.document().plan().getColumns()::indexOf)
                        .orElse(choice.entries().size() - 1));
        return () -> choice.apply(headers.getText());
    }

    private void addKinds(Fields fields, TableList<ColumnChoice.Entry> list, Text title, boolean editable) {
        List<ColumnType> types = Stream.concat(ColumnType.own().stream(), ColumnType.contributed().stream())
                .sorted(Comparator.comparing((ColumnType type) -> !ColumnKinds.isTyped(type.kind())))
                .toList();
        Composite line = fields.line(Messages.get("columns.new"), 2);
        Combo kinds = Controls.choice(line, types.stream().map(this::name));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(kinds);
        Controls.button(line, Messages.get("columns.add"), () -> {
                    ColumnType type = types.get(kinds.getSelectionIndex());
                    ColumnChoice.Entry added = choice.add(
                            list.table().getSelectionIndex() + 1, name(type), type, Terms.of(ColumnKind.ROW_NUMBER));
                    show(list, choice.entries().indexOf(added));
                    title.setFocus();
                    title.selectAll();
                })
                .setEnabled(editable);
    }

    private String name(ColumnType type) {
        return Terms.of(type, site.document().plan());
    }

    private void move(TableList<ColumnChoice.Entry> list, int direction) {
        list.selected().forEach(entry -> {
            choice.move(entry, direction);
            show(list, choice.entries().indexOf(entry));
        });
    }

    private void remove(TableList<ColumnChoice.Entry> list) {
        int index = list.table().getSelectionIndex();
        list.selected().forEach(choice::remove);
        show(list, Math.min(index, choice.entries().size() - 1));
    }

    private void show(TableList<ColumnChoice.Entry> list, int selected) {
        list.show(choice.entries());
        list.table().setSelection(selected);
        following.run();
    }
}
