package org.planwright.exchange.decoding;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.exchange.text.Messages;

/** Reads the dates of one file. Whether the day or the month comes first is decided once, for all of them. */
public final class FileDates {
    /** An order that spreads the dates this many times as far as another, and over years, has taken days for years. */
    private static final int SPREAD = 20;

    private static final int YEAR = 365;

    /** A large file has few different dates. */
    private final Map<String, Optional<WrittenDate>> known = new HashMap<>();

    private DateOrder order = DateOrder.YMD;

    /** A text, and the line on which it stands. */
    public record Value(int line, String text) {}

    private FileDates() {}

    /**
     * Takes the order in which most of the values are dates, and of those the one that most of their weekdays suit.
     *
     * @throws Ambiguity if none was chosen, and several fit that give different days
     */
    public static FileDates of(List<Value> values, @Nullable DateOrder chosen) {
        FileDates dates = new FileDates();
        dates.order = chosen != null ? chosen : dates.settle(values);
        return dates;
    }

    private DateOrder settle(List<Value> values) {
        List<WrittenDate> open = values.stream()
                .map(Value::text)
                .distinct()
                .flatMap(text -> written(text).stream())
                .filter(date -> date.order() == null)
                .toList();
        List<DateOrder> valid = best(
                List.of(DateOrder.values()),
                each -> open.stream().filter(date -> date.in(each).isPresent()).count());
        List<DateOrder> suited = best(
                valid,
                each -> open.stream()
                        .filter(date -> date.in(each)
                                .filter(day -> day.getDayOfWeek() == date.weekday())
                                .isPresent())
                        .count());
        List<DateOrder> left = suited.stream()
                .filter(one -> suited.stream()
                        .noneMatch(other -> (one == DateOrder.YMD) != (other == DateOrder.YMD)
                                && spread(open, one) > Math.max(YEAR, SPREAD * spread(open, other))))
                .toList();
        for (Value value : open.isEmpty() ? List.<Value>of() : values) {
            if (left.stream()
                            .map(each -> written(value.text()).flatMap(date -> date.in(each)))
                            .distinct()
                            .count()
                    > 1) {
                throw new Ambiguity(
                        Ambiguity.Subject.DATE_ORDER,
                        Messages.get("date.ambiguous", value.line(), Names.quoted(value.text())));
            }
        }
        return left.get(0);
    }

    private static List<DateOrder> best(List<DateOrder> orders, ToLongFunction<DateOrder> score) {
        long most = orders.stream().mapToLong(score).max().orElseThrow();
        return orders.stream().filter(each -> score.applyAsLong(each) == most).toList();
    }

    private static long spread(List<WrittenDate> dates, DateOrder order) {
        LongSummaryStatistics days = dates.stream()
                .flatMap(date -> date.in(order).stream())
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        return days.getMax() - days.getMin();
    }

    private Optional<WrittenDate> written(String text) {
        return known.computeIfAbsent(text, WrittenDate::of);
    }

    /** Whether the text is written like a date, even if there is no such day. */
    public static boolean isLikeADate(String text) {
        return WrittenDate.of(text).isPresent();
    }

    public static boolean isWeekday(String text) {
        return WrittenDate.isWeekday(text);
    }

    /** A time of day after the date is dropped. */
    public LocalDate read(String text) {
        return withTime(text).date();
    }

    /** The time is that on the wall clock: a zone after it is dropped. */
    public DateText.Typed withTime(String text) {
        Optional<WrittenDate> date = written(text);
        LocalDate day = date.flatMap(each -> each.in(order))
                .orElseThrow(() -> new Refusal(Messages.get("date.bad", Names.quoted(text))));
        Limits.checkYear(day);
        return new DateText.Typed(day, date.orElseThrow().time());
    }
}
