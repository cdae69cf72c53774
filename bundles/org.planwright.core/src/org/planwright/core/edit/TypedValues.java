package org.planwright.core.edit;

import java.text.Normalizer;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.text.DurationText;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;

/** Turns what someone typed for a schedule into a value, or into a {@link Refusal} that says what is expected. */
public final class TypedValues {
    private static final int LONGEST_DAYS = 110_000;

    private TypedValues() {}

    /** A new start keeps the end, unless it passes the end: then the span moves and keeps its length. */
    public static Timing withStart(Timing timing, DateText.Typed typed) {
        boolean timed = timing.timed() || typed.time() != null;
        LocalDateTime start = typed.time() == null && (timing.timed() || timing.isPoint())
                ? typed.date().atTime(timing.start().toLocalTime())
                : typed.asStart();
        if (timing.isPoint() || start.isBefore(timing.finish())) {
            return new Timing(start, timing.end(), timed);
        }
        return new Timing(start, start.plus(Duration.between(timing.start(), timing.finish())), timed);
    }

    /** A point that is given an end becomes a span. */
    public static Timing withEnd(Timing timing, DateText.Typed typed) {
        LocalTime clock = timing.finish().toLocalTime();
        boolean keepsClock =
                typed.time() == null && timing.timed() && !timing.isPoint() && !clock.equals(LocalTime.MIDNIGHT);
        return new Timing(
                spanStart(timing),
                keepsClock ? typed.date().atTime(clock) : typed.asEnd(),
                timing.timed() || typed.time() != null);
    }

    /** Keeps the start. Zero days make a point. */
    public static Timing withDays(Timing timing, String text) {
        int days = number(text, 0, LONGEST_DAYS);
        if (days == 0) {
            return timing.timed() ? timing.withEnd(null) : Timing.point(timing.firstDay());
        }
        if (timing.isPoint()) {
            return new Timing(
                    spanStart(timing), timing.firstDay().plusDays(days).atStartOfDay(), timing.timed());
        }
        LocalDateTime end = timing.finish().plusDays(days - timing.dayCount());
        // A night cut to one day cannot keep its hour of ending.
        return timing.withEnd(
                end.isAfter(timing.start())
                        ? end
                        : timing.firstDay().plusDays(1).atStartOfDay());
    }

    private static LocalDateTime spanStart(Timing timing) {
        return timing.isPoint() && !timing.timed() ? timing.firstDay().atStartOfDay() : timing.start();
    }

    /** Null for an empty text: progress is then not tracked. */
    public static @Nullable Integer progress(String text) {
        return text.isBlank() ? null : Integer.valueOf(number(text.replaceAll("[%％]\\s*$", ""), 0, 100));
    }

    /** Null for an empty text: progress is then a percentage. */
    public static @Nullable Integer plannedQuantity(String text) {
        return text.isBlank() ? null : Integer.valueOf(number(text, 1, Limits.QUANTITY));
    }

    public static int doneQuantity(String text) {
        return text.isBlank() ? 0 : number(text, 0, Limits.QUANTITY);
    }

    public static Lag lag(String text) {
        return text.isBlank()
                ? Lag.NONE
                : new DurationText(new NumberText(Locale.ROOT))
                        .read(NumberText.plain(text).replace(',', '.'))
                        .orElseThrow(() -> new Refusal(Messages.get("typed.lag", Names.quoted(text))));
    }

    public static int number(String text, int least, int most) {
        String digits = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        if (digits.matches("-?\\d{1,9}")) {
            int number = Integer.parseInt(digits);
            if (number >= least && number <= most) {
                return number;
            }
        }
        throw new Refusal(Messages.get("typed.number", Names.quoted(text), least, most));
    }
}
