package org.planwright.core.calendar;

import org.planwright.model.values.Hours;

/**
 * Measures time along the working time of a calendar, in working days or in working minutes. Times are {@link Minutes}.
 * All times between two stretches of work have the same measure, so there are two ways back from one.
 */
public final class WorkingTimeAxis {
    /** A working day on the axis of days. It is fine enough to tell the minutes of any day apart. */
    public static final long DAY = 1_440_000;

    private final DayTable table;
    private final boolean inDays;

    WorkingTimeAxis(DayTable table, boolean inDays) {
        this.table = table;
        this.inDays = inDays;
    }

    /** One day, or one minute. */
    public long unit() {
        return inDays ? DAY : 1;
    }

    public long at(long time) {
        // Nearly all times are at the edge of a day, and need no look at its hours.
        long edge = table.atEdge(time, total());
        if (edge != Long.MIN_VALUE) {
            return edge * unit();
        }
        long day = Minutes.day(time);
        Hours hours = table.on(day).hours();
        long worked = hours.before(Math.floorMod(time, Hours.DAY));
        return before(day) + (inDays && worked > 0 ? Math.round((double) worked * DAY / hours.minutes()) : worked);
    }

    /** The latest time with the measure: when work goes on. */
    public long start(long measure) {
        long day = dayOf(measure);
        if (measure == before(day)) {
            return table.opening(day);
        }
        long worked = worked(day, measure);
        return worked < table.on(day).hours().minutes() || day >= DayTable.LAST
                ? resuming(day, worked)
                : start(before(day) + unit());
    }

    /** The earliest time with the measure: when work stopped. */
    public long end(long measure) {
        long day = dayOf(measure - 1);
        return measure == before(day + 1)
                ? table.closing(day)
                : resuming(day, Math.max(1, worked(day, measure)) - 1) + 1;
    }

    private long before(long day) {
        return table.before(day, total()) * unit();
    }

    private long dayOf(long measure) {
        return table.reaching(inDays ? Math.floorDiv(measure, DAY) : measure, total());
    }

    private long worked(long day, long measure) {
        long within = Math.max(0, measure - before(day));
        return inDays ? Math.round((double) within * table.on(day).hours().minutes() / DAY) : within;
    }

    /** Only at the ends of the table can the day have too little work. */
    private long resuming(long day, long worked) {
        Hours hours = table.on(day).hours();
        return day * Hours.DAY + (worked < hours.minutes() ? hours.resuming((int) worked) : 0);
    }

    private DayTable.Total total() {
        return inDays ? DayTable.Total.DAYS : DayTable.Total.MINUTES;
    }
}
