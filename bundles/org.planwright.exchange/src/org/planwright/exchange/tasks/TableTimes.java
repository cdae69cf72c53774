package org.planwright.exchange.tasks;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Limits;
import org.planwright.core.text.DateText.Typed;
import org.planwright.core.words.Names;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.exchange.decoding.FileDates;
import org.planwright.exchange.decoding.FileNumbers;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.text.Messages;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;

/** Makes a timing of the start, the end and the duration of a line. */
final class TableTimes {
    private static final List<Role> DATES =
            List.of(Role.START, Role.END, Role.ACTUAL_START, Role.ACTUAL_END, Role.DEADLINE);
    private static final Set<LocalTime> OPENINGS = Set.of(LocalTime.MIDNIGHT, LocalTime.of(8, 0));
    private static final Set<LocalTime> CLOSINGS = Set.of(LocalTime.of(17, 0), LocalTime.of(23, 59));
    private static final WorkingTime WEEK = WorkingTime.STANDARD;

    private final TaskTable table;
    private final FileNumbers numbers;
    private final FileDates dates;

    TableTimes(TaskTable table, FileNumbers numbers, @Nullable DateOrder order) {
        this.table = table;
        this.numbers = numbers;
        List<Role> present = DATES.stream().filter(table::has).toList();
        dates = FileDates.of(
                table.entries().stream()
                        .map(TaskTable.Entry::line)
                        .flatMap(line -> present.stream()
                                .map(role -> new FileDates.Value(line.number(), table.value(line, role))))
                        .toList(),
                order);
    }

    Optional<Typed> date(Line line, Role role) {
        return table.read(line, role, dates::withTime);
    }

    /** Zero for a milestone. */
    Optional<Lag> duration(Line line) {
        Optional<Lag> duration = table.read(line, Role.DURATION, numbers::length);
        if (duration.filter(length -> length.amount().signum() < 0).isPresent()) {
            throw table.refusal(
                    line, Role.DURATION, Messages.get("number.length", Names.quoted(table.value(line, Role.DURATION))));
        }
        return table.isYes(line, Role.MILESTONE) ? Optional.of(Lag.NONE) : duration;
    }

    /** Empty if the line has no date. Dates go before a duration, and one date alone is a milestone. */
    Optional<Timing> timing(Line line) {
        Optional<Typed> start = date(line, Role.START);
        Optional<Typed> end = date(line, Role.END);
        Optional<Lag> duration = duration(line);
        boolean exact = table.isYes(line, Role.TIMED);
        if (start.isPresent() && end.isPresent()) {
            Timing timing = between(start.get(), end.get(), duration.equals(Optional.of(Lag.NONE)), exact);
            if (!timing.isPoint() && !timing.finish().isAfter(timing.start())) {
                throw table.refusal(
                        line,
                        Role.END,
                        Messages.get(
                                "table.endBeforeStart",
                                Names.quoted(table.value(line, Role.END)),
                                Names.quoted(table.value(line, Role.START))));
            }
            return Optional.of(timing);
        }
        Lag length = duration.orElse(Lag.NONE);
        return start.map(from -> from(from, length, exact)).or(() -> end.map(to -> upTo(to, length, exact)));
    }

    static Timing between(Typed start, Typed end, boolean noDuration, boolean exact) {
        boolean sameTime = start.equals(end) && !isMidnight(start);
        if (sameTime || noDuration && start.date().equals(end.date())) {
            return point(start, exact);
        }
        boolean wholeDays = isAt(start, OPENINGS) && (isAt(end, CLOSINGS) || isMidnight(start) && isMidnight(end));
        return wholeDays && !exact
                ? Timing.days(start.date(), end.date())
                : new Timing(start.asStart(), end.asEnd(), true);
    }

    private static Timing point(Typed at, boolean exact) {
        return !exact && (isAt(at, OPENINGS) || isAt(at, CLOSINGS))
                ? Timing.point(at.date())
                : new Timing(at.asStart(), null, true);
    }

    private static boolean isAt(Typed typed, Set<LocalTime> times) {
        LocalTime time = typed.time();
        return time == null || times.contains(time);
    }

    private static boolean isMidnight(Typed typed) {
        return isAt(typed, Set.of(LocalTime.MIDNIGHT));
    }

    /** For an actual end or a deadline, where midnight is a date that was given a time it did not have. */
    static LocalDateTime asEnd(Typed typed) {
        return isMidnight(typed) ? typed.date().plusDays(1).atStartOfDay() : typed.asEnd();
    }

    static Timing from(Typed start, Lag length, boolean exact) {
        if (length.equals(Lag.NONE)) {
            return point(start, exact);
        }
        long from = isMidnight(start) && !length.isElapsed() ? WEEK.opening(start.date()) : Minutes.of(start.asStart());
        return span(from, WEEK.waitOf(length).after(from, 1, false), exact);
    }

    private static Timing upTo(Typed end, Lag length, boolean exact) {
        if (length.equals(Lag.NONE)) {
            return point(end, exact);
        }
        long to = isMidnight(end) && !length.isElapsed() ? WEEK.closing(end.date()) : Minutes.of(asEnd(end));
        return span(WEEK.waitOf(length).after(to, -1, true), to, exact);
    }

    private static Timing span(long from, long to, boolean exact) {
        Timing timing = new Timing(Minutes.time(from), Minutes.time(Math.max(from + 1, to)), true);
        Limits.checkYear(timing.firstDay());
        Limits.checkYear(timing.lastDay());
        return exact ? timing : simplified(timing);
    }

    /** Whole days, where it fills those. */
    static Timing simplified(Timing timing) {
        LocalTime start = timing.start().toLocalTime();
        LocalTime end = timing.finish().toLocalTime();
        if (timing.isPoint()) {
            return timing.timed() ? point(new Typed(timing.firstDay(), start), false) : timing;
        }
        boolean fills = OPENINGS.contains(start) && (CLOSINGS.contains(end) || end.equals(LocalTime.MIDNIGHT));
        return fills ? Timing.days(timing.firstDay(), timing.lastDay()) : timing;
    }
}
