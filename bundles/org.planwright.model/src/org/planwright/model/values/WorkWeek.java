package org.planwright.model.values;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hours of the seven days from Monday on, written with commas between them. */
public record WorkWeek(List<Hours> days) {
    public static final WorkWeek STANDARD = new WorkWeek(Stream.of(DayOfWeek.values())
            .map(day -> day.compareTo(DayOfWeek.SATURDAY) < 0 ? Hours.STANDARD : Hours.NONE)
            .toList());

    /** Every minute of every day. */
    public static final WorkWeek ALWAYS =
            new WorkWeek(Collections.nCopies(DayOfWeek.values().length, Hours.where(minute -> true)));

    public WorkWeek {
        days = List.copyOf(days);
        if (days.size() != DayOfWeek.values().length) {
            throw new IllegalArgumentException("Not a week: " + days);
        }
    }

    /** @throws IllegalArgumentException if the text is not what {@link #toString} writes */
    public static WorkWeek parse(String text) {
        return new WorkWeek(Stream.of(text.split(",", -1)).map(Hours::parse).toList());
    }

    public Hours on(DayOfWeek day) {
        return days.get(day.ordinal());
    }

    public WorkWeek with(DayOfWeek day, Hours hours) {
        List<Hours> changed = new ArrayList<>(days);
        changed.set(day.ordinal(), hours);
        return new WorkWeek(changed);
    }

    /** Those of the day, or for one that is usually off, of the first working day. */
    public Hours whenWorked(DayOfWeek day) {
        return Stream.concat(Stream.of(on(day)), days.stream())
                .filter(hours -> !hours.isEmpty())
                .findFirst()
                .orElse(Hours.STANDARD);
    }

    @Override
    public String toString() {
        return days.stream().map(Hours::toString).collect(Collectors.joining(","));
    }
}
