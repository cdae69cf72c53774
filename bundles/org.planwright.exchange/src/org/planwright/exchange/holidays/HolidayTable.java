package org.planwright.exchange.holidays;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Invariants;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.words.Names;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.exchange.decoding.FileDates;
import org.planwright.exchange.decoding.TextTable;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.text.Messages;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.recurrence.HolidayPatterns;

/** A list of holidays as a table: any with dates and names, or the one that {@link #write} makes of whole rules. */
final class HolidayTable {
    private static final List<String> HEADER =
            List.of("Date", "Name", "Until", "Repeats", "Working day", "Hours", "Passes to Monday");
    private static final Pattern DATE_AND_NAME = Pattern.compile("([\\d./-]{6,10})\\s+(.+)");
    private static final String YES = "yes";

    private HolidayTable() {}

    /** Where the fields are; -1 for one that is missing. */
    private record Columns(int date, int name, int until, boolean whole) {
        static final Columns OURS = new Columns(0, 1, 2, true);
    }

    static List<HolidayRule> read(String text, @Nullable DateOrder order) throws IOException {
        List<Line> raw = new ArrayList<>();
        new TextTable(() -> new StringReader(text)).read(raw::add);
        List<Line> all = raw.stream()
                .filter(line -> !line.field(0).startsWith("#"))
                .map(HolidayTable::split)
                .toList();
        HolidayLists.checkCount(all.size() - 1);
        List<Line> afterHeader =
                all.stream().dropWhile(line -> !isOurHeader(line)).toList();
        List<Line> lines = afterHeader.isEmpty()
                ? all.stream()
                        .dropWhile(line -> line.fields().stream().noneMatch(FileDates::isLikeADate))
                        .toList()
                : afterHeader.subList(1, afterHeader.size());
        if (lines.isEmpty()) {
            return List.of();
        }
        Columns columns = afterHeader.isEmpty() ? guess(lines) : Columns.OURS;
        FileDates dates = FileDates.of(
                lines.stream()
                        .flatMap(line -> Stream.of(columns.date(), columns.until())
                                .map(column -> new FileDates.Value(line.number(), line.field(column))))
                        .toList(),
                order);
        return lines.stream()
                .map(line -> {
                    try {
                        return rule(line, columns, dates);
                    } catch (Refusal bad) {
                        throw new Refusal(Messages.get("holidays.line", line.number(), bad.getMessage()), bad);
                    }
                })
                .toList();
    }

    private static boolean isOurHeader(Line line) {
        return IntStream.range(0, HEADER.size()).allMatch(i -> HEADER.get(i).equalsIgnoreCase(line.field(i)));
    }

    /** A list can also have just a blank between date and name. */
    private static Line split(Line line) {
        Matcher parts = DATE_AND_NAME.matcher(line.field(0));
        return line.fields().size() == 1 && parts.matches() && !FileDates.isLikeADate(line.field(0))
                ? new Line(line.number(), List.of(parts.group(1), parts.group(2)))
                : line;
    }

    /** The first column that is mostly dates, a later one with nothing else, and the first with other words. */
    private static Columns guess(List<Line> lines) {
        int width = lines.stream().mapToInt(line -> line.fields().size()).max().orElseThrow();
        BiFunction<Integer, Predicate<String>, Long> count = (column, test) ->
                lines.stream().map(line -> line.field(column)).filter(test).count();
        long[] dated = IntStream.range(0, width)
                .mapToLong(column -> count.apply(column, FileDates::isLikeADate))
                .toArray();
        long most = Arrays.stream(dated).max().orElseThrow();
        int date = IntStream.range(0, width)
                .filter(column -> 2 * dated[column] > most)
                .findFirst()
                .orElseThrow();
        int until = IntStream.range(date + 1, width)
                .filter(column -> 2 * dated[column] > count.apply(column, field -> !field.isEmpty()))
                .findFirst()
                .orElse(-1);
        int name = IntStream.range(0, width)
                .filter(column -> column != date && column != until)
                .filter(column -> count.apply(
                                column,
                                field ->
                                        field.codePoints().anyMatch(Character::isLetter) && !FileDates.isWeekday(field))
                        > 0)
                .findFirst()
                .orElse(-1);
        return new Columns(date, name, until, false);
    }

    private static HolidayRule rule(Line line, Columns columns, FileDates dates) {
        String repeats = columns.whole() ? line.field(3) : "";
        HolidayRule rule = NewElements.holiday(TabText.unguarded(line.field(columns.name())), LocalDate.EPOCH);
        rule.setFirst(
                line.field(columns.date()).isEmpty() && !repeats.isEmpty()
                        ? null
                        : dates.read(line.field(columns.date())));
        rule.setLast(line.field(columns.until()).isEmpty() ? null : dates.read(line.field(columns.until())));
        if (!repeats.isEmpty() && !HolidayPatterns.apply(repeats, rule)) {
            throw new Refusal(Messages.get("holidays.repeats", Names.quoted(repeats)));
        }
        if (columns.whole()) {
            rule.setWorking(CellEdits.isYes(line.field(4)));
            rule.setHours(line.field(5).isEmpty() ? null : CalendarEdits.hours(line.field(5)));
            rule.setPassesToMonday(CellEdits.isYes(line.field(6)));
        }
        Invariants.checkRule(rule);
        return rule;
    }

    /** With a byte order mark, without which spreadsheets misread UTF-8. */
    static String write(List<DayRule> rules) {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(HEADER);
            rules.stream()
                    .filter(rule -> rule.first() != null || rule.kind() != HolidayKind.DATE)
                    .forEach(rule -> csv.writeRecord(
                            Objects.toString(rule.first(), ""),
                            TabText.guarded(rule.name()),
                            Objects.toString(rule.last(), ""),
                            HolidayPatterns.of(rule),
                            rule.working() ? YES : "",
                            Objects.toString(rule.hours(), ""),
                            rule.passesToMonday() ? YES : ""));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
