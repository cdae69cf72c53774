package org.planwright.core.filter;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.planwright.core.edit.DayRange;
import org.planwright.core.find.Likeness;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.CellValue;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;

/**
 * What a filter asks of one column. All its parts must hold.
 *
 * @param text what the cell must contain, in any case and width; empty for anything
 * @param values the texts of which the cell must show one; none for any
 */
public record Criterion(String text, Set<String> values, DayRange days, NearToday nearToday) {
    public static final Criterion ANY = containing("");

    private static final int NAMED_VALUES = 3;
    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[,.'\\h](?=\\d{3})");

    public Criterion {
        values = Set.copyOf(values);
    }

    public static Criterion containing(String text) {
        return new Criterion(text, Set.of(), DayRange.ALL, NearToday.ALL);
    }

    public static Criterion oneOf(Set<String> values) {
        return new Criterion("", values, DayRange.ALL, NearToday.ALL);
    }

    Predicate<CellValue> test(LocalDate today) {
        String folded = Likeness.USUAL.fold(text);
        DayRange near = nearToday.on(today);
        boolean dated = !days.equals(DayRange.ALL) || !near.equals(DayRange.ALL);
        return value -> {
            LocalDate date = value.date();
            return (!dated || date != null && days.contains(date) && near.contains(date))
                    && (values.isEmpty() || values.contains(value.text()))
                    && (folded.isEmpty() || contains(value, folded));
        };
    }

    /** A number is found with its thousands separators or without. */
    private static boolean contains(CellValue value, String folded) {
        String shown = Likeness.USUAL.fold(value.text());
        return shown.contains(folded)
                || value.number() != null
                        && GROUPING.matcher(shown).replaceAll("").contains(folded);
    }

    /** What follows the column's title, such as "is “Aiko” or “Ben”". */
    public String describe(DateText dates) {
        List<String> parts = new ArrayList<>();
        if (!text.isEmpty()) {
            parts.add(Messages.get("filter.contains", Names.quoted(text)));
        }
        if (values.size() > NAMED_VALUES) {
            parts.add(Messages.get("filter.many", values.size()));
        } else if (!values.isEmpty()) {
            parts.add(Messages.get(
                    "filter.is",
                    values.stream()
                            .sorted()
                            .map(value -> value.isEmpty() ? Messages.get("field.empty") : Names.quoted(value))
                            .reduce((one, other) -> Messages.get("filter.or", one, other))
                            .orElseThrow()));
        }
        if (!days.equals(DayRange.ALL)) {
            parts.add(Messages.get("filter.is", days.describe(dates)));
        }
        if (!nearToday.equals(NearToday.ALL)) {
            parts.add(Messages.get("filter.is", nearToday.describe()));
        }
        return String.join(", ", parts);
    }
}
