package org.planwright.core.totals;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.text.DateText;
import org.planwright.core.text.Messages;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** What the cells of a row show. */
public final class Cells {
    private Cells() {}

    public static Optional<Cell> find(Row row, Column column) {
        return row.getCells().stream()
                .filter(cell -> cell.getColumn() == column)
                .findFirst();
    }

    /** An automatic cell can be typed in where it is clear which schedule is meant. */
    public static boolean isEditable(Row row, Column column) {
        return column.getKind() == ColumnKind.TEXT || row.getSchedules().size() == 1 && !Summaries.isShown(row);
    }

    public static String text(Row row, Column column, Summaries summaries, DateText dates) {
        List<Timing> timings = column.getKind() == ColumnKind.TEXT
                ? List.of()
                : row.getSchedules().stream().map(Schedule::getTiming).toList();
        Stream<Timing> dated = Summaries.isShown(row) ? summaries.span(row).stream() : timings.stream();
        return switch (column.getKind()) {
            case TEXT -> find(row, column).map(Cell::getValue).orElse("");
            case START ->
                dated.map(Timing::firstDay)
                        .min(Comparator.naturalOrder())
                        .map(dates::shortDay)
                        .orElse("");
            case END ->
                dated.map(Timing::lastDay)
                        .max(Comparator.naturalOrder())
                        .map(dates::shortDay)
                        .orElse("");
            case DAYS -> days(timings);
            case PROGRESS -> progress(row);
        };
    }

    /** The calendar days that the spans touch, each counted once. */
    private static String days(List<Timing> timings) {
        long total = 0;
        long counted = Long.MIN_VALUE;
        for (Timing span : timings.stream()
                .filter(timing -> !timing.isPoint())
                .sorted(Comparator.comparing(Timing::start))
                .toList()) {
            long end = span.lastDay().toEpochDay() + 1;
            total += Math.max(0, end - Math.max(counted, span.firstDay().toEpochDay()));
            counted = Math.max(counted, end);
        }
        return total == 0 ? "" : Long.toString(total);
    }

    /** The mean over the schedules that track progress, weighted by their days. */
    private static String progress(Row row) {
        double done = 0;
        long days = 0;
        for (Schedule schedule : row.getSchedules()) {
            if (schedule.getProgress() != null) {
                long weight = Math.max(1, schedule.getTiming().dayCount());
                done += weight * schedule.getProgress();
                days += weight;
            }
        }
        return days == 0 ? "" : Messages.get("cell.percent", Math.round(done / days));
    }
}
