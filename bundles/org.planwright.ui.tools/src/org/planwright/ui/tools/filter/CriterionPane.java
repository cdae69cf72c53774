package org.planwright.ui.tools.filter;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.DayRange;
import org.planwright.core.filter.Criterion;
import org.planwright.core.filter.NearToday;
import org.planwright.core.filter.Sorting;
import org.planwright.core.totals.ColumnType;
import org.planwright.model.Column;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.tools.strips.RangeFields;
import org.planwright.ui.tools.text.Messages;

/** The fields for what a filter asks of one column. */
final class CriterionPane extends Composite {
    private final Fields fields = new Fields(this);
    private final Text contains;
    private final ValueList values;
    private Supplier<DayRange> days = () -> DayRange.ALL;
    private Supplier<NearToday> nearToday = () -> NearToday.ALL;

    private record Preset(String name, NearToday days) {}

    CriterionPane(Composite parent, Chart chart, @Nullable Column column, Criterion criterion) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 6).applyTo(this);
        contains = fields.text(Messages.get("filter.contains"), "");
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .applyTo(fields.name(Messages.get("filter.values")));
        values = new ValueList(
                this,
                new Sorting(column, false, chart.cells(), chart.locale()),
                chart.document().plan(),
                criterion.values());
        contains.addListener(SWT.Modify, event -> values.narrow(contains.getText()));
        contains.setText(criterion.text());
        contains.selectAll();
        if (column != null && ColumnType.of(column).isDate()) {
            RangeFields range = new RangeFields(fields, chart.dates());
            range.set(criterion.days());
            days = range::read;
            addNearToday(criterion.nearToday());
        }
    }

    private void addNearToday(NearToday known) {
        List<Preset> presets = List.of(
                new Preset(Messages.get("near.any"), NearToday.ALL),
                new Preset(Messages.get("near.past"), new NearToday(null, -1)),
                new Preset(Messages.get("near.lastWeek"), new NearToday(-7, 0)),
                new Preset(Messages.get("near.today"), new NearToday(0, 0)),
                new Preset(Messages.get("near.nextWeek"), new NearToday(0, 7)),
                new Preset(Messages.get("near.nextMonth"), new NearToday(0, 30)),
                new Preset(Messages.get("near.future"), new NearToday(0, null)));
        Combo choice =
                fields.choice(Messages.get("near.title"), presets.stream().map(Preset::name));
        Text first = fields.text(Messages.get("near.first"), "");
        Text last = fields.text(Messages.get("near.last"), "");
        Consumer<NearToday> show = near -> {
            first.setText(Objects.toString(near.first(), ""));
            last.setText(Objects.toString(near.last(), ""));
            choice.select(presets.stream().map(Preset::days).toList().indexOf(near));
        };
        for (Text field : List.of(first, last)) {
            field.setMessage(Messages.get("near.hint"));
            field.addListener(SWT.Modify, event -> choice.deselectAll());
        }
        choice.addListener(
                SWT.Selection,
                event -> show.accept(presets.get(choice.getSelectionIndex()).days()));
        show.accept(known);
        nearToday =
                () -> new NearToday(bound(first, Messages.get("near.first")), bound(last, Messages.get("near.last")));
    }

    private static @Nullable Integer bound(Text field, String name) {
        return field.getText().isBlank() ? null : Integer.valueOf(RangeFields.days(field, name));
    }

    /** @throws Refusal if a date or a number cannot be read */
    Criterion read() {
        return new Criterion(contains.getText(), values.ticked(), days.get(), nearToday.get());
    }
}
