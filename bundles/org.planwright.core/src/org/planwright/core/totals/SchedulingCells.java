package org.planwright.core.totals;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.text.DurationText;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;

/** What the columns about dependencies, slack, deadlines and baselines show. */
record SchedulingCells(Cells cells) {
    private static final Set<ColumnKind> KINDS = EnumSet.range(ColumnKind.ROW_NUMBER, ColumnKind.END_VARIANCE);

    static boolean shows(ColumnKind kind) {
        return KINDS.contains(kind);
    }

    CellValue value(Row row, ColumnKind kind) {
        PlanDocument document = cells.document();
        Optional<CellValue> value = switch (kind) {
            case ROW_NUMBER ->
                Optional.of(
                        cells.number(BigDecimal.valueOf(document.rowNumbers().of(row))));
            case PREDECESSORS -> Optional.of(CellValue.of(PredecessorText.of(document, row)));
            case WORKING_DAYS -> duration(row);
            case TOTAL_SLACK -> slack(row, Timetable.Entry::totalSlack);
            case FREE_SLACK -> slack(row, Timetable.Entry::freeSlack);
            case DEADLINE ->
                row.getSchedules().stream()
                        .flatMap(each -> Stream.ofNullable(each.getDeadline()))
                        .min(Comparator.naturalOrder())
                        .map(end -> cells.date(end.minusMinutes(1).toLocalDate()));
            case BASELINE_START ->
                variance(row).map(each -> cells.date(each.baseline().firstDay()));
            case BASELINE_END ->
                variance(row).map(each -> cells.date(each.baseline().lastDay()));
            case START_VARIANCE -> variance(row).map(each -> signed(each.start()));
            default -> variance(row).map(each -> signed(each.end()));
        };
        return value.orElse(CellValue.EMPTY);
    }

    /** A project plan shows the unit, as durations are typed there in several. */
    private Optional<CellValue> duration(Row row) {
        WorkingTime calendar = cells.document().calendars().at(row);
        Stream<BigDecimal> lengths = Summaries.isShown(row)
                ? spans(row).map(calendar::workingDays)
                : row.getSchedules().stream().map(calendar::duration);
        DurationText text = new DurationText(cells.dates().numbers());
        return lengths.reduce(BigDecimal::add)
                .map(days -> !Projects.isProject(cells.document().plan())
                        ? cells.number(days)
                        : new CellValue(
                                Rows.onlyBar(row)
                                        .map(bar -> text.show(bar, calendar))
                                        .orElseGet(() -> text.show(new Lag(days, Lag.Unit.DAYS))),
                                days,
                                null));
    }

    private Stream<Timing> spans(Row row) {
        return Summaries.isShown(row)
                ? cells.summaries().span(row).stream()
                : row.getSchedules().stream().map(Schedule::getTiming);
    }

    /** The least of the row's own schedules. */
    private Optional<CellValue> slack(Row row, Function<Timetable.Entry, BigDecimal> kind) {
        return row.getSchedules().stream()
                .flatMap(each -> cells.timetable().of(each).stream())
                .map(kind)
                .min(Comparator.naturalOrder())
                .map(cells::number);
    }

    /** Of all that the row covers, then and now. */
    private Optional<Variance> variance(Row row) {
        Baseline baseline = cells.document().plan().getShownBaseline();
        Optional<Timing> then = Summaries.isShown(row)
                ? cells.summaries().span(row, baseline)
                : row.getSchedules().stream()
                        .flatMap(each -> Variance.dates(each, baseline).stream())
                        .map(BaselineDates::getTiming)
                        .reduce(Summaries::union);
        return then.flatMap(old -> spans(row)
                .reduce(Summaries::union)
                .map(now ->
                        Variance.between(old, now, cells.document().calendars().at(row))));
    }

    private CellValue signed(BigDecimal days) {
        return new CellValue((days.signum() > 0 ? "+" : "") + cells.number(days).text(), days, null);
    }
}
