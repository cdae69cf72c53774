package org.planwright.model.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The working time of one day, written like {@code 08:00-12:00 13:00-17:00}; empty for a day off.
 *
 * @param bounds minutes of the day at which work starts and ends in turn, rising
 */
public record Hours(List<Integer> bounds) {
    public static final int DAY = 1440;
    public static final Hours NONE = new Hours(List.of());
    public static final Hours STANDARD = new Hours(List.of(480, 720, 780, 1020));

    private static final Pattern RANGE = Pattern.compile("(\\d\\d):([0-5]\\d)-(\\d\\d):([0-5]\\d)");

    public Hours {
        bounds = List.copyOf(bounds);
        int before = -1;
        for (int bound : bounds) {
            if (bound <= before || bound > DAY || bounds.size() % 2 != 0) {
                throw new IllegalArgumentException("Not working hours: " + bounds);
            }
            before = bound;
        }
    }

    /** @throws IllegalArgumentException if the text is not what {@link #toString} writes */
    public static Hours parse(String text) {
        List<Integer> bounds = new ArrayList<>();
        for (String range : text.isEmpty() ? new String[0] : text.split(" ")) {
            Matcher parts = RANGE.matcher(range);
            if (!parts.matches()) {
                throw new IllegalArgumentException("Not working hours: " + text);
            }
            bounds.add(60 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)));
            bounds.add(60 * Integer.parseInt(parts.group(3)) + Integer.parseInt(parts.group(4)));
        }
        return new Hours(bounds);
    }

    /** The minutes of the day that pass the test. */
    public static Hours where(IntPredicate worked) {
        return new Hours(IntStream.rangeClosed(0, DAY)
                .filter(minute -> (minute < DAY && worked.test(minute)) != (minute > 0 && worked.test(minute - 1)))
                .boxed()
                .toList());
    }

    public boolean isEmpty() {
        return bounds.isEmpty();
    }

    public int minutes() {
        return before(DAY);
    }

    /** The minutes of work before a minute of the day. */
    public int before(int minute) {
        int worked = 0;
        for (int i = 0; i < bounds.size(); i += 2) {
            worked += Math.max(0, Math.min(minute, bounds.get(i + 1)) - bounds.get(i));
        }
        return worked;
    }

    /** The minute of the day at which work goes on after so many minutes of it, which must not be all. */
    public int resuming(int worked) {
        int left = worked;
        int i = 0;
        for (; left >= bounds.get(i + 1) - bounds.get(i); i += 2) {
            left -= bounds.get(i + 1) - bounds.get(i);
        }
        return bounds.get(i) + left;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bounds.size(); i++) {
            text.append(i == 0 ? "" : i % 2 == 0 ? " " : "-")
                    .append(String.format(Locale.ROOT, "%02d:%02d", bounds.get(i) / 60, bounds.get(i) % 60));
        }
        return text.toString();
    }
}
