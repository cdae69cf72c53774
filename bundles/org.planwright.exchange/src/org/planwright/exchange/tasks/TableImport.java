package org.planwright.exchange.tasks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Invariants;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Task;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.text.DateText.Typed;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.assembly.Outline;
import org.planwright.exchange.assembly.Places;
import org.planwright.exchange.decoding.FileNumbers;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.table.TaskTable.Entry;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;

/** Turns a table into a plan: each line into a row, and one with dates and no children also into a schedule. */
public final class TableImport {
    private final TaskTable table;
    private final Assembly assembly = new Assembly();
    private final TableTimes times;
    private final TableLinks links;
    private final TableColumns columns;
    private final TableLooks looks;
    private final LocalDate start;
    private final Set<Schedule> undated = new HashSet<>();

    private TableImport(TaskTable table, ReadOptions options) {
        this.table = table;
        FileNumbers numbers = new FileNumbers(table.decimalComma());
        table.warnings().forEach(assembly::warn);
        times = new TableTimes(table, numbers, options.dateOrder());
        links = new TableLinks(table, numbers, assembly);
        columns = new TableColumns(table, assembly);
        looks = new TableLooks(table, numbers, assembly);
        LocalDate wanted = Optional.ofNullable(options.start()).orElseGet(() -> ProductClock.today());
        start = WorkingTime.STANDARD.workingDayFrom(wanted);
    }

    public static Imported run(TaskTable table, ReadOptions options, IProgressMonitor monitor) {
        if (!table.has(Role.NAME)) {
            throw new Refusal(Messages.get("table.noName"));
        }
        return new TableImport(table, options).build(options.start() == null, monitor);
    }

    private Imported build(boolean fromToday, IProgressMonitor monitor) {
        List<Entry> entries =
                table.entries().stream().filter(entry -> isTask(entry.line())).toList();
        assembly.lose(ImportLoss.NO_TASK, table.entries().size() - (long) entries.size());
        SubMonitor progress = SubMonitor.convert(monitor, entries.size());
        List<Row> rows = rows(entries);
        Map<Row, Line> parents = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            progress.split(1);
            Line line = entries.get(i).line();
            Row row = rows.get(i);
            boolean further = i > 0 && row == rows.get(i - 1);
            if (!further && Rows.isParent(row)) {
                parents.put(row, line);
            }
            fill(row, line, further);
        }
        Summaries summaries = new Summaries();
        parents.forEach((row, line) -> times.timing(line).ifPresent(own -> keepOrCount(row, line, own, summaries)));
        links.finish();
        if (fromToday && !undated.isEmpty()) {
            assembly.warn(Messages.get("table.fromToday", undated.size(), start.toString()));
        }
        if (table.has(Role.PREDECESSORS) || table.has(Role.DURATION)) {
            // Dates that come from the links go on following them.
            assembly.setProject(new Imported.ProjectFacts(null, null, !undated.isEmpty()));
        }
        return assembly.finish(this::schedule);
    }

    /**
     * Not so a line of totals or of units, which has no name and no dates. An empty row has its number and its level.
     */
    private boolean isTask(Line line) {
        return !line.field(table.roles().indexOf(Role.NAME)).isEmpty()
                || !table.value(line, Role.START).isEmpty()
                || !table.value(line, Role.END).isEmpty()
                || table.value(line, Role.ID).matches("\\d+")
                        && Stream.of(Role.LEVEL, Role.DURATION)
                                .anyMatch(role -> !table.value(line, role).isEmpty());
    }

    /** That of each line. */
    private List<Row> rows(List<Entry> entries) {
        Outline outline = new Outline(assembly.plan());
        ToIntFunction<Entry> levels = TableLevels.of(table);
        List<Row> rows = new ArrayList<>();
        for (Entry entry : entries) {
            Line line = entry.line();
            int level = levels.applyAsInt(entry);
            if (!rows.isEmpty() && table.isYes(line, Role.SAME_ROW)) {
                rows.add(rows.get(rows.size() - 1));
            } else {
                Places.atLine(line.number(), () -> {
                    rows.add(outline.add(table.text(line, Role.NAME), level));
                    columns.fill(rows.get(rows.size() - 1), line);
                });
            }
        }
        return rows;
    }

    private void fill(Row row, Line line, boolean further) {
        boolean parent = Rows.isParent(row);
        Optional<Schedule> schedule = parent && !further
                ? Optional.empty()
                : times.timing(line)
                        .map(timing -> add(row, line, timing))
                        .or(() -> times.duration(line).map(length -> addUndated(row, line, length)));
        if (schedule.isEmpty() && !further) {
            Places.atLine(line.number(), () -> row.setNotes(table.text(line, Role.NOTES)));
            looks.colour(line).ifPresent(row::setBackground);
            assembly.lose(
                    ImportLoss.NO_BAR,
                    parent
                                    || Stream.of(Role.PROGRESS, Role.ACTUAL_START, Role.ACTUAL_END, Role.DEADLINE)
                                            .allMatch(role ->
                                                    table.value(line, role).isEmpty())
                            ? 0
                            : 1);
        }
        links.add(line, schedule.isPresent() ? schedule.get() : parent ? row : null);
    }

    /** A summary follows the bars under it. One that has none keeps its dates as a bar of its own. */
    private void keepOrCount(Row row, Line line, Timing own, Summaries summaries) {
        Optional<Timing> below = summaries.extent(row);
        if (below.isEmpty()) {
            add(row, line, own);
            row.setNotes("");
            row.setBackground(null);
        } else if (undated.isEmpty()
                && Stream.of(below, summaries.span(row))
                        .flatMap(Optional::stream)
                        .noneMatch(ours -> ours.firstDay().equals(own.firstDay())
                                && ours.lastDay().equals(own.lastDay()))) {
            assembly.lose(ImportLoss.SUMMARY_DATES, 1);
        }
    }

    private Schedule addUndated(Row row, Line line, Lag length) {
        Schedule schedule = add(
                row,
                line,
                table.read(line, Role.DURATION, text -> TableTimes.from(new Typed(start, null), length, false))
                        .orElse(Timing.point(start)));
        if (length.isElapsed()) {
            row.setCalendar(assembly.roundTheClock());
        }
        undated.add(schedule);
        return schedule;
    }

    private Schedule add(Row row, Line line, Timing timing) {
        Schedule schedule = NewElements.schedule(row.getText(), timing);
        schedule.setProgress(looks.progress(line).orElse(null));
        looks.colour(line).ifPresent(schedule::setFill);
        times.date(line, Role.ACTUAL_START).map(Typed::asStart).ifPresent(schedule::setActualStart);
        times.date(line, Role.ACTUAL_END).map(TableTimes::asEnd).ifPresent(schedule::setActualEnd);
        times.date(line, Role.DEADLINE).map(TableTimes::asEnd).ifPresent(schedule::setDeadline);
        Places.atLine(line.number(), () -> {
            schedule.setText(table.has(Role.BAR_TEXT) ? table.text(line, Role.BAR_TEXT) : row.getText());
            schedule.setNotes(table.text(line, Role.NOTES));
            Invariants.checkItem(schedule);
        });
        row.getSchedules().add(schedule);
        row.setSummary(!Rows.isParent(row));
        return schedule;
    }

    /** Where any lasts part of a day, all are laid out by the minute, so that the next can use the rest of it. */
    private void schedule() {
        if (undated.isEmpty()) {
            return;
        }
        Calendars calendars = new Calendars(assembly.plan());
        if (undated.stream().anyMatch(each -> each.getTiming().timed())) {
            undated.forEach(each -> each.setTiming(byTheMinute(each.getTiming(), calendars.at(each))));
        }
        Timetable timetable = Timetable.earliest(Network.of(
                assembly.plan(),
                calendars,
                each -> new Task(
                        each,
                        each.getTiming(),
                        calendars.at(each),
                        !undated.contains(each),
                        undated.contains(each) ? start.atStartOfDay() : null,
                        null)));
        undated.forEach(each -> each.setTiming(
                TableTimes.simplified(timetable.of(each).orElseThrow().timing())));
    }

    private static Timing byTheMinute(Timing timing, WorkingTime calendar) {
        return new Timing(
                Minutes.time(calendar.start(timing)),
                timing.isPoint() ? null : Minutes.time(calendar.finish(timing)),
                true);
    }
}
