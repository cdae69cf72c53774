package org.planwright.chart.gestures;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.text.Messages;
import org.planwright.chart.typing.CellSlot;
import org.planwright.chart.typing.NameSlot;
import org.planwright.chart.typing.NewRowSlot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.chart.typing.TitleSlot;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.TaskEdits;
import org.planwright.core.query.Projects;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Adds something, selects it, shows it and lets the user type its text. Menus and gestures both come here. */
public record Insertions(Chart chart, Palette palette, Prompts prompts) {
    private static final int USUAL_DAYS = 5;

    /** Below the current row, or last. */
    public void row() {
        Row row = newRow();
        currentRow()
                .ifPresentOrElse(
                        current -> RowEdits.addBelow(document(), current, row),
                        () -> RowEdits.add(document(), document().plan(), null, row));
        name(row);
    }

    public void rowAbove() {
        currentRow().ifPresentOrElse(current -> name(RowEdits.addAbove(document(), current, newRow())), this::row);
    }

    public void childRow() {
        currentRow().ifPresentOrElse(current -> name(RowEdits.add(document(), current, null, newRow())), this::row);
    }

    /** In a project plan it is made only once it has a name. */
    public void lastRow() {
        if (Projects.isProject(document().plan())) {
            document().requireEditable();
            int count = chart.lanes().count();
            chart.selection().clear();
            prompts.type(
                    count == 0
                            ? NewRowSlot.LAST
                            : NewRowSlot.after(chart.lanes().get(count - 1)));
        } else {
            name(RowEdits.add(document(), document().plan(), null, newRow()));
        }
    }

    /** After the selected column, or last. */
    public void column(String title, ColumnKind kind) {
        column(title, ColumnType.of(kind));
    }

    /** Likewise. */
    public void column(String title, ColumnType type) {
        ColumnKind kind = type.kind();
        List<Column> columns = document().plan().getColumns();
        int position = chart.selection()
                .lead()
                .filter(Column.class::isInstance)
                .or(() -> Optional.ofNullable(chart.selection().column()))
                .map(lead -> columns.indexOf(lead) + 1)
                .orElse(columns.size());
        Column column = kind == ColumnKind.PREDECESSORS
                ? ColumnEdits.addPredecessors(document(), position, title)
                : ColumnEdits.add(document(), position, NewElements.column(title, type));
        chart.showing().set(Switch.COLUMNS, true);
        chart.selection().set(List.of(column));
        chart.viewport().reveal(chart.viewport().table().find(column));
        if (ColumnKinds.isTyped(kind)) {
            prompts.type(new TitleSlot(column.getId()));
        }
    }

    public void bar() {
        schedules(day -> Timing.days(day, day.plusDays(USUAL_DAYS - 1)));
    }

    public void milestone() {
        schedules(Timing::point);
    }

    /** Several rows get one each, but for summaries, and in a project for those that are tasks already. */
    private void schedules(Function<LocalDate, Timing> from) {
        List<Row> rows = chart.selectedRows().stream()
                .filter(chart.lanes()::showsSchedules)
                .toList();
        if (chart.selection().size() < 2 || rows.isEmpty()) {
            inCurrentRow(newSchedule(from.apply(freeDay(currentRow()))));
            return;
        }
        boolean project = Projects.isProject(document().plan());
        List<Row> bare =
                rows.stream().filter(row -> row.getSchedules().isEmpty()).toList();
        List<Row> getting = project && !bare.isEmpty() ? bare : rows;
        List<Schedule> added = getting.stream()
                .map(row -> newSchedule(from.apply(freeDay(Optional.of(row)))))
                .toList();
        document().edit(Messages.get("change.addToRows", getting.size()), () -> {
            for (int i = 0; i < getting.size(); i++) {
                Row row = getting.get(i);
                added.get(i).setText(project && !bare.isEmpty() ? row.getText() : "");
                ItemEdits.add(document(), row, added.get(i));
            }
        });
        chart.viewport().reveal(added.get(0).getTiming());
    }

    public void memo() {
        // A tall cell has no lane, so the memo goes into the first one beside it.
        Optional<Row> row = currentRow()
                .flatMap(chart.lanes()::of)
                .flatMap(lane -> chart.lanes().laneAfter(lane, 0))
                .map(Lane::row);
        item(row.orElse(null), NewElements.memo("", freeDay(currentRow()).atStartOfDay()));
    }

    /** Opens a field over the current text. A cell that is not typed in is ticked, or drops down its choices. */
    public void editText() {
        TableColumn place = chart.viewport().table().find(chart.selection().column());
        if (place.is(ColumnKind.TICK)
                || place.is(ColumnKind.CHOICE)
                        && !ColumnKinds.choices(Objects.requireNonNull(place.column()))
                                .isEmpty()) {
            useCellControl();
        } else {
            TextSlot.ofSelection(chart).ifPresent(prompts::type);
        }
    }

    /** Ticks the current cell, or drops down its list or calendar. False if it has none of these. */
    public boolean useCellControl() {
        Column column = chart.selection().column();
        if (column == null || !(chart.selection().lead().orElse(null) instanceof Row row)) {
            return false;
        }
        if (column.getKind() == ColumnKind.TICK) {
            CellEdits.toggle(document(), row, column);
        } else if (chart.offersPicker(row, chart.viewport().table().find(column))) {
            prompts.pick(new CellSlot(row.getId(), column.getId()));
        } else {
            return false;
        }
        return true;
    }

    Schedule newSchedule(Timing timing) {
        return palette.newSchedule(timing, chart.showing().options());
    }

    private Row newRow() {
        return NewElements.row(document().plan(), "");
    }

    /** A summary row or a tall cell shows no schedules of its own, so it gets a new child for one. */
    private void inCurrentRow(Schedule schedule) {
        Optional<Row> current = currentRow();
        if (current.filter(row -> !chart.lanes().showsSchedules(row)).isPresent()) {
            name(ItemEdits.addInNewRow(document(), current.get(), schedule));
        } else {
            item(current.orElse(null), schedule);
        }
    }

    /** Without a row, the item gets a new last one. */
    void item(@Nullable Row row, Item item) {
        name(
                row == null
                        ? ItemEdits.addInNewRow(document(), document().plan(), item)
                        : ItemEdits.add(document(), row, item));
    }

    /** The day after the row's last schedule; else the start of the project; else today or another day in view. */
    private LocalDate freeDay(Optional<Row> in) {
        Viewport viewport = chart.viewport();
        Box canvas = viewport.canvas();
        boolean todayShows = canvas.contains(new Spot(viewport.x(chart.today().atStartOfDay()), canvas.top()));
        return in.stream()
                .flatMap(row -> row.getSchedules().stream())
                .map(schedule -> schedule.getTiming().lastDay().plusDays(1))
                .max(Comparator.naturalOrder())
                .or(() -> in.filter(row -> Projects.isProject(document().plan()))
                        .map(row -> TaskEdits.firstDay(document(), row)))
                .orElse(
                        todayShows
                                ? chart.today()
                                : viewport.timeAt(canvas.left() + canvas.width() / 4)
                                        .toLocalDate());
    }

    private Optional<Row> currentRow() {
        return chart.selection().lead().flatMap(Trees::rowOf);
    }

    private void name(Linkable element) {
        if (element instanceof Row row) {
            chart.selection().setCell(row, null);
        } else {
            chart.selection().set(List.of(element));
        }
        chart.reveal(element);
        prompts.type(new NameSlot(element.getId()));
    }

    private PlanDocument document() {
        return chart.document();
    }
}
