package org.planwright.core.totals;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Messages;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** What the cells of rows show. */
public record Cells(
        PlanDocument document, Summaries summaries, DateText dates, DayCounting counting, Timetable timetable) {
    /** How a tick is stored. */
    public static final String TICKED = "true";

    private static final Set<ColumnKind> PLACING = EnumSet.of(
            ColumnKind.START, ColumnKind.END, ColumnKind.DAYS, ColumnKind.WORKING_DAYS, ColumnKind.PREDECESSORS);

    public static Optional<Cell> find(Row row, Column column) {
        if (row.eIsSet(PlanPackage.Literals.ROW__CELLS)) {
            for (Cell cell : row.getCells()) {
                if (cell.getColumn() == column) {
                    return Optional.of(cell);
                }
            }
        }
        return Optional.empty();
    }

    /** An automatic cell can be typed in where it is clear which schedule is meant. */
    public static boolean isEditable(Row row, Column column) {
        return ColumnKinds.isTyped(column.getKind())
                || column.getKind() == ColumnKind.PREDECESSORS && Summaries.isShown(row)
                || !ColumnKinds.isTotal(column.getKind())
                        && !Summaries.isShown(row)
                        && (row.getSchedules().size() == 1 || row.getSchedules().isEmpty() && makesBar(row, column));
    }

    /** Whether what is typed in such a column says where a bar goes. */
    public static boolean placesBar(ColumnKind kind) {
        return PLACING.contains(kind);
    }

    private static boolean makesBar(Row row, Column column) {
        return !Rows.isParent(row)
                && Rows.holdsWork(row)
                && (placesBar(column.getKind())
                        || column.eContainer() instanceof Plan plan && Projects.isProject(plan));
    }

    public String text(Row row, Column column) {
        return value(row, column).text();
    }

    public static boolean isSummed(Column column) {
        return column.isSummed() && column.getKind() == ColumnKind.NUMBER;
    }

    /** Whether the cell shows a sum. A number of its own is part of that, so that none is lost or goes uncounted. */
    public static boolean showsSum(Row row, Column column) {
        return isSummed(column) && Rows.isParent(row);
    }

    /** What a typed cell holds itself, without a format or a sum; for any other, what it shows. */
    public CellValue own(Row row, Column column) {
        return ColumnKinds.isTyped(column.getKind())
                ? find(row, column).map(cell -> CellValue.of(cell, dates)).orElse(CellValue.EMPTY)
                : value(row, column);
    }

    /** Of a summed column, over the whole plan. */
    public CellValue total(Column column) {
        return summaries
                .sum(column, document.plan())
                .map(new ColumnFormat(column, dates.numbers())::value)
                .orElse(CellValue.EMPTY);
    }

    private CellValue typed(Row row, Column column) {
        CellValue own = own(row, column);
        if (column.getKind() != ColumnKind.NUMBER) {
            return own;
        }
        return (showsSum(row, column) ? summaries.sum(column, row) : Optional.ofNullable(own.number()))
                .map(new ColumnFormat(column, dates.numbers())::value)
                .orElse(own);
    }

    public CellValue value(Row row, Column column) {
        if (ColumnKinds.isTyped(column.getKind())) {
            return typed(row, column);
        } else if (column.getKind() == ColumnKind.COMPUTED) {
            return ColumnType.of(column)
                    .computer()
                    .map(each -> each.value(row, this))
                    .orElse(CellValue.EMPTY);
        } else if (SchedulingCells.shows(column.getKind())) {
            return new SchedulingCells(this).value(row, column.getKind());
        }
        return ColumnKinds.isDate(column.getKind())
                ? automaticDate(row, column.getKind())
                : automatic(row, column.getKind());
    }

    private CellValue automaticDate(Row row, ColumnKind kind) {
        Stream<Timing> timings = ColumnKinds.isTotal(kind)
                ? summaries.extent(row).stream()
                : Summaries.isShown(row)
                        ? summaries
                                .span(row)
                                // A phase of milestones alone has no bar, but it has dates.
                                .or(() -> summaries.extent(row).filter(any -> Projects.isProject(document.plan())))
                                .stream()
                        : row.getSchedules().stream().map(Schedule::getTiming);
        Optional<LocalDate> day = switch (kind) {
            case START, EARLIEST_START -> timings.map(Timing::firstDay).min(Comparator.naturalOrder());
            case END, LATEST_END -> timings.map(Timing::lastDay).max(Comparator.naturalOrder());
            case ACTUAL_START ->
                row.getSchedules().stream()
                        .flatMap(each -> Stream.ofNullable(each.getActualStart()))
                        .map(LocalDateTime::toLocalDate)
                        .min(Comparator.naturalOrder());
            default ->
                row.getSchedules().stream()
                        .flatMap(each -> Stream.ofNullable(each.getActualEnd()))
                        .map(end -> end.minusMinutes(1).toLocalDate())
                        .max(Comparator.naturalOrder());
        };
        return day.map(this::date).orElse(CellValue.EMPTY);
    }

    private CellValue automatic(Row row, ColumnKind kind) {
        return switch (kind) {
            case SCHEDULE_TEXT -> texts(row, Schedule::getText);
            case NOTES -> texts(row, Schedule::getNotes);
            case PLANNED_QUANTITY -> quantity(row, Schedule::getPlannedQuantity);
            case DONE_QUANTITY -> quantity(row, Schedule::getDoneQuantity);
            case PROGRESS -> progress(row);
            case DAYS ->
                days(DayCounting.USUAL.total(
                        row.getSchedules().stream()
                                .map(Schedule::getTiming)
                                .filter(timing -> !timing.isPoint())
                                .map(span -> Timing.days(span.firstDay(), span.lastDay()))
                                .toList(),
                        WorkingTime.STANDARD));
            default ->
                days(counting.withOverlapsTwice(kind == ColumnKind.GROSS_DAYS)
                        .total(row, document.calendars().at(row)));
        };
    }

    /** What the header of the row shows as its day total. */
    public CellValue dayTotal(Row row) {
        return days(counting.total(row, document.calendars().at(row)));
    }

    private static CellValue texts(Row row, Function<Schedule, String> text) {
        return CellValue.of(row.getSchedules().stream()
                .sorted(Comparator.comparing(each -> each.getTiming().start()))
                .map(text)
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(", ")));
    }

    private CellValue quantity(Row row, ToIntFunction<Schedule> quantity) {
        IntSummaryStatistics all = row.getSchedules().stream()
                .filter(each -> each.getPlannedQuantity() != null)
                .mapToInt(quantity)
                .summaryStatistics();
        return all.getCount() == 0 ? CellValue.EMPTY : number(BigDecimal.valueOf(all.getSum()));
    }

    private CellValue progress(Row row) {
        return summaries.progress(document, row).percent().stream()
                .mapToObj(percent ->
                        new CellValue(Messages.get("cell.percent", percent), BigDecimal.valueOf(percent), null))
                .findFirst()
                .orElse(CellValue.EMPTY);
    }

    private CellValue days(BigDecimal days) {
        return days.signum() == 0 ? CellValue.EMPTY : number(days);
    }

    public CellValue number(BigDecimal number) {
        return CellValue.of(number, dates);
    }

    public CellValue date(LocalDate day) {
        return CellValue.of(day, dates);
    }
}
