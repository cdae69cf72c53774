package org.planwright.team.boards;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import org.planwright.core.text.DateText;
import org.planwright.model.values.Timing;
import org.planwright.team.text.Messages;

/** The ways to show bookings. */
public enum BoardKind {
    DAY,
    WEEK,
    MONTH,
    DAY_GRID,
    WEEK_GRID,
    CALENDAR;

    public String label() {
        return Messages.get("board." + name().toLowerCase(Locale.ROOT));
    }

    public boolean showsOneMember() {
        return this == MONTH || this == WEEK_GRID || this == CALENDAR;
    }

    boolean isGrid() {
        return this == DAY_GRID || this == WEEK_GRID;
    }

    public ChronoUnit unit() {
        return switch (this) {
            case DAY, DAY_GRID -> ChronoUnit.DAYS;
            case WEEK, WEEK_GRID -> ChronoUnit.WEEKS;
            case MONTH, CALENDAR -> ChronoUnit.MONTHS;
        };
    }

    /** The day, the week or the month of a day. */
    public Timing period(LocalDate day) {
        LocalDate first =
                unit() == ChronoUnit.DAYS ? day : unit() == ChronoUnit.WEEKS ? weekStart(day) : day.withDayOfMonth(1);
        return Timing.days(first, first.plus(1, unit()).minusDays(1));
    }

    static LocalDate weekStart(LocalDate day) {
        return day.with(TemporalAdjusters.previousOrSame(
                DateText.weeks(Locale.getDefault(Locale.Category.FORMAT)).getFirstDayOfWeek()));
    }
}
