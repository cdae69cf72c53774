package org.planwright.core.filter;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.DayRange;

/** A filter as text for the profile: a line for each criterion, with its parts URL-encoded between commas. */
public final class FilterText {
    private static final int FIRST_VALUE = 6;

    private FilterText() {}

    public static String write(RowFilter filter) {
        StringBuilder text = new StringBuilder();
        filter.criteria().forEach((key, criterion) -> {
            Stream<String> bounds = Stream.of(
                            criterion.days().first(),
                            criterion.days().last(),
                            criterion.nearToday().first(),
                            criterion.nearToday().last())
                    .map(bound -> Objects.toString(bound, ""));
            text.append(Stream.of(Stream.of(key, criterion.text()), bounds, criterion.values().stream())
                    .flatMap(parts -> parts)
                    .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8))
                    .collect(Collectors.joining(",", "", "\n")));
        });
        return text.toString();
    }

    /** Empty if the text is damaged. */
    public static Optional<RowFilter> read(String text) {
        RowFilter filter = RowFilter.NONE;
        try {
            for (String line : text.lines().toList()) {
                List<String> parts = Stream.of(line.split(",", -1))
                        .map(part -> URLDecoder.decode(part, StandardCharsets.UTF_8))
                        .toList();
                filter = filter.with(
                        parts.get(0),
                        new Criterion(
                                parts.get(1),
                                Set.copyOf(parts.subList(FIRST_VALUE, parts.size())),
                                new DayRange(day(parts.get(2)), day(parts.get(3))),
                                new NearToday(number(parts.get(4)), number(parts.get(5)))));
            }
            return Optional.of(filter);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException | Refusal damaged) {
            return Optional.empty();
        }
    }

    private static @Nullable LocalDate day(String text) {
        return text.isEmpty() ? null : LocalDate.parse(text);
    }

    private static @Nullable Integer number(String text) {
        return text.isEmpty() ? null : Integer.valueOf(text);
    }
}
