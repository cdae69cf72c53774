package org.planwright.core.filter;

import java.math.BigDecimal;
import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.find.Likeness;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.CellValue;
import org.planwright.core.totals.Cells;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;

/**
 * An order of rows: numbers and dates by value, then texts as the language has them, with "2" before "10". Empty cells
 * come last in both directions, and equal ones keep their order.
 *
 * @param column null for the row text
 */
public record Sorting(@Nullable Column column, boolean descending, Cells cells, Locale locale) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED = 18;
    private static final int COMPARED_LETTERS = 1000;

    private record Key(int rank, BigDecimal number, CollationKey text) {}

    /** Sorts the children of each parent, which is a row or the plan, as one undo step. */
    public void sort(PlanDocument document, Collection<? extends Element> parents) {
        Column by = column;
        Function<CellValue, Key> keys = keys();
        // All values are read first, as totals are not kept up within an edit.
        Map<EList<Row>, List<Row>> orders = new IdentityHashMap<>();
        for (Element parent : parents) {
            EList<Row> rows = Trees.rowsOf(parent);
            List<Row> sorted = sorted(rows, row -> keys.apply(RowFilter.value(row, by, cells)));
            if (!sorted.equals(rows)) {
                orders.put(rows, sorted);
            }
        }
        document.edit(
                by == null ? Messages.get("change.sortByText") : Messages.get("change.sort", Names.of(by)),
                () -> parents.stream()
                        .map(Trees::rowsOf)
                        .filter(orders::containsKey)
                        .forEach(rows -> {
                            rows.clear();
                            Trees.attach(rows, 0, orders.get(rows));
                        }));
    }

    /** The plan and all its rows that have children, to sort every level. */
    public static List<Element> allParents(Plan plan) {
        return Stream.<Element>concat(
                        Stream.of(plan), Trees.allRows(plan).stream().filter(Rows::isParent))
                .toList();
    }

    /** The first different texts of the column that contain a text, at most so many, put in this order. */
    public List<String> values(Plan plan, String part, int most) {
        String folded = Likeness.USUAL.fold(part);
        List<CellValue> values = Trees.allRows(plan).stream()
                .map(row -> RowFilter.value(row, column, cells))
                .filter(value -> Likeness.USUAL.fold(value.text()).contains(folded))
                .distinct()
                .limit(most)
                .toList();
        return sorted(values, keys()).stream().map(CellValue::text).distinct().toList();
    }

    private <T> List<T> sorted(List<T> things, Function<T, Key> keys) {
        Comparator<Key> byValue = Comparator.comparing(Key::number).thenComparing(Key::text);
        Comparator<Key> order =
                Comparator.comparingInt(Key::rank).thenComparing(descending ? byValue.reversed() : byValue);
        return things.stream()
                .map(thing -> Map.entry(keys.apply(thing), thing))
                .sorted(Map.Entry.comparingByKey(order))
                .map(Map.Entry::getValue)
                .toList();
    }

    private Function<CellValue, Key> keys() {
        Collator collator = Collator.getInstance(locale);
        CollationKey none = collator.getCollationKey("");
        Map<String, CollationKey> known = new HashMap<>();
        return value -> {
            LocalDate date = value.date();
            BigDecimal number = date == null ? value.number() : BigDecimal.valueOf(date.toEpochDay());
            if (number != null) {
                return new Key(0, number, none);
            }
            return value.text().isBlank()
                    ? new Key(2, BigDecimal.ZERO, none)
                    : new Key(
                            1,
                            BigDecimal.ZERO,
                            known.computeIfAbsent(value.text(), text -> collator.getCollationKey(padded(text))));
        };
    }

    private static String padded(String text) {
        String start = Normalizer.normalize(
                text.substring(0, Math.min(text.length(), COMPARED_LETTERS)), Normalizer.Form.NFKC);
        // The count of digits goes before them, so a longer number is the greater.
        return DIGITS.matcher(start).replaceAll(digits -> {
            String number = digits.group();
            int zeros = 0;
            while (zeros < number.length() - 1 && number.charAt(zeros) == '0') {
                zeros++;
            }
            return (10 + Math.min(PADDED, number.length() - zeros)) + number.substring(zeros);
        });
    }
}
