package org.planwright.exchange.tasks;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.text.DateText;
import org.planwright.core.text.DateText.Typed;
import org.planwright.core.totals.CellValue;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.PredecessorText;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TableValue;
import org.planwright.exchange.table.TableValue.Amount;
import org.planwright.exchange.table.TableValue.Moment;
import org.planwright.exchange.table.TableValue.Words;
import org.planwright.model.Column;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** A plan as the table that {@link TableImport} reads back. Columns that it has no use for are left out. */
public final class TableExport {
    private static final List<Role> ALWAYS = List.of(
            Role.ID, Role.NAME, Role.LEVEL, Role.START, Role.END, Role.DURATION, Role.PREDECESSORS, Role.PROGRESS);
    private static final List<Role> IF_USED = List.of(
            Role.ACTUAL_START,
            Role.ACTUAL_END,
            Role.DEADLINE,
            Role.NOTES,
            Role.COLOUR,
            Role.MILESTONE,
            Role.BAR_TEXT,
            Role.SAME_ROW,
            Role.TIMED);
    private static final TableValue YES = new Words("yes");
    private static final DateText DATES = new DateText(Locale.ROOT);

    private final List<Task> tasks = new ArrayList<>();
    private final Map<Linkable, Integer> numbers = new IdentityHashMap<>();
    private final Map<Linkable, List<Link>> incoming;
    private final Summaries summaries = new Summaries();
    private final Calendars calendars;
    private final List<Role> roles = new ArrayList<>(ALWAYS);
    private final List<Column> columns;

    /**
     * A line: a row, a row with its first schedule, or a further schedule of it.
     *
     * @param level from 1
     */
    public record Task(Row row, @Nullable Schedule schedule, int level, boolean further) {}

    public TableExport(Plan plan) {
        calendars = new Calendars(plan);
        incoming = plan.getLinks().stream().filter(Dependencies::binds).collect(Collectors.groupingBy(Link::getTarget));
        columns = plan.getColumns().stream()
                .filter(column -> ColumnKinds.isTyped(column.getKind()))
                .toList();
        add(plan.getRows(), 1);
        IF_USED.stream().filter(this::isNeeded).forEach(roles::add);
    }

    /** Notes and a colour belong to the schedule of their line, so a row that has its own gets a line of its own. */
    private void add(List<Row> rows, int level) {
        for (Row row : rows) {
            boolean apart = Rows.isParent(row)
                    || row.getSchedules().isEmpty()
                    || !row.getNotes().isEmpty()
                    || row.getBackground() != null;
            if (apart) {
                tasks.add(new Task(row, null, level, false));
                numbers.put(row, tasks.size());
            }
            for (Schedule schedule : row.getSchedules()) {
                tasks.add(new Task(
                        row,
                        schedule,
                        level,
                        apart || schedule != row.getSchedules().get(0)));
                numbers.put(schedule, tasks.size());
            }
            if (Rows.isParent(row)) {
                add(row.getRows(), level + 1);
            }
        }
    }

    /** Also if a column of the plan would otherwise be taken for it. */
    private boolean isNeeded(Role role) {
        Predicate<Task> uses = role == Role.BAR_TEXT
                ? task -> own(task)
                        .filter(each -> !each.getText().equals(task.row().getText()))
                        .isPresent()
                : task -> !value(task, role).equals(TableValue.EMPTY);
        return columns.stream().map(Column::getTitle).anyMatch(role::isKnownAs)
                || tasks.stream().anyMatch(uses);
    }

    private static Optional<Schedule> own(Task task) {
        return Optional.ofNullable(task.schedule());
    }

    public List<Task> tasks() {
        return tasks;
    }

    public List<String> titles() {
        return Stream.concat(roles.stream().map(Role::title), columns.stream().map(Column::getTitle))
                .toList();
    }

    public int nameColumn() {
        return roles.indexOf(Role.NAME);
    }

    public List<TableValue> values(Task task) {
        return Stream.concat(
                        roles.stream().map(role -> value(task, role)),
                        columns.stream().map(column -> cell(task.row(), column)))
                .toList();
    }

    /** That of its schedule, or of the summary. */
    public Optional<Timing> timing(Task task) {
        return own(task)
                .map(Schedule::getTiming)
                .or(() -> summaries.span(task.row()).map(span -> Timing.days(span.firstDay(), span.lastDay())));
    }

    private static TableValue cell(Row row, Column column) {
        return Cells.find(row, column)
                .map(cell -> {
                    CellValue typed = CellValue.of(cell, DATES);
                    TableValue value = Optional.ofNullable(typed.date())
                            .<TableValue>map(day -> new Moment(new Typed(day, null)))
                            .or(() -> Optional.ofNullable(typed.number()).map(Amount::new))
                            .orElse(TableValue.EMPTY);
                    return value.text().equals(cell.getValue()) ? value : new Words(cell.getValue());
                })
                .orElse(TableValue.EMPTY);
    }

    private TableValue value(Task task, Role role) {
        Optional<Schedule> schedule = own(task);
        Linkable end = schedule.isPresent() ? schedule.get() : task.row();
        Optional<TableValue> value = switch (role) {
            case ID -> Optional.of(new Amount(BigDecimal.valueOf(numbers.get(end))));
            case NAME -> Optional.of(new Words(task.row().getText()));
            case LEVEL -> Optional.of(new Amount(BigDecimal.valueOf(task.level())));
            case START -> timing(task).map(TableExport::start).map(Moment::new);
            case END -> timing(task).map(TableExport::end).map(Moment::new);
            case DURATION -> timing(task).map(timing -> duration(timing, calendars.at(end)));
            case PREDECESSORS ->
                Optional.of(new Words(incoming.getOrDefault(end, List.of()).stream()
                        .map(this::entry)
                        .collect(Collectors.joining(", "))));
            case NOTES ->
                Optional.of(new Words(
                        schedule.map(Schedule::getNotes).orElse(task.row().getNotes())));
            case COLOUR ->
                Optional.ofNullable(
                                schedule.isPresent()
                                        ? schedule.get().getFill()
                                        : task.row().getBackground())
                        .map(colour -> new Words(colour.toString()));
            case SAME_ROW -> Optional.of(YES).filter(yes -> task.further());
            default -> schedule.flatMap(each -> own(each, role));
        };
        return value.orElse(TableValue.EMPTY);
    }

    private static Optional<TableValue> own(Schedule schedule, Role role) {
        Timing timing = schedule.getTiming();
        return switch (role) {
            case PROGRESS -> Optional.ofNullable(PercentDone.of(schedule)).map(TableValue.Percent::new);
            case ACTUAL_START -> moment(schedule.getActualStart(), 0);
            case ACTUAL_END -> moment(schedule.getActualEnd(), 1);
            case DEADLINE -> moment(schedule.getDeadline(), 1);
            case BAR_TEXT -> Optional.of(new Words(schedule.getText()));
            case TIMED ->
                Optional.of(YES)
                        .filter(yes -> timing.timed()
                                && !TableTimes.between(start(timing), end(timing), timing.isPoint(), false)
                                        .equals(timing));
            default -> Optional.empty();
        };
    }

    private String entry(Link link) {
        String relation = PredecessorText.relation(link);
        return numbers.get(link.getSource()) + (relation.equals(LinkType.FINISH_START.getLiteral()) ? "" : relation);
    }

    /** A span outside working time is given in elapsed days, because no duration would make it a milestone. */
    private static TableValue duration(Timing timing, WorkingTime calendar) {
        BigDecimal days = calendar.workingDays(timing);
        return days.signum() == 0 && !timing.isPoint() ? new Words(timing.dayCount() + "ed") : new Amount(days);
    }

    private static Typed start(Timing timing) {
        return new Typed(timing.firstDay(), timing.timed() ? timing.start().toLocalTime() : null);
    }

    private static Typed end(Timing timing) {
        boolean midnight = !timing.isPoint() && timing.finish().toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Typed(
                timing.lastDay(), timing.timed() && !midnight ? timing.finish().toLocalTime() : null);
    }

    private static Optional<TableValue> moment(@Nullable LocalDateTime time, int daysBefore) {
        return Optional.ofNullable(time)
                .map(each -> new Moment(
                        each.toLocalTime().equals(LocalTime.MIDNIGHT)
                                ? new Typed(each.toLocalDate().minusDays(daysBefore), null)
                                : new Typed(each.toLocalDate(), each.toLocalTime())));
    }
}
