package org.planwright.exchange.decoding;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;

/** Splits text into fields at commas, semicolons or tabs, whichever it has. */
public final class TextTable {
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\\s*\"?sep=(.)\"?\\h*(?=\\R)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    /** Of those that stand in equally many lines, the first is the least likely to be part of a text. */
    private static final String SEPARATORS = "\t;,";

    /** Added as a last line. A quotation mark that is never closed swallows it, of which the library says nothing. */
    private static final String END = "\uFFFF";

    private TextTable() {}

    /** The fields of a record, without blanks round them. The number is that of the line on which it starts. */
    public record Line(int number, List<String> fields) {
        /** Empty where the line has none. */
        public String field(int index) {
            return index >= 0 && index < fields.size() ? fields.get(index) : "";
        }
    }

    /** Empty lines are left out. */
    public static List<Line> read(String text) {
        Matcher declared = DECLARED.matcher(text);
        boolean named = declared.find();
        char separator = named ? declared.group(1).charAt(0) : separator(text);
        String table = (named ? text.substring(declared.end()) : text) + "\n" + END;
        // The library allows either blanks round quotation marks or text after them, and takes a tab for a blank.
        List<Line> lines = Stream.of(separator != '\t', false)
                .flatMap(padded -> split(table, separator, padded).stream())
                .findFirst()
                .orElseThrow(() -> new Refusal(Messages.get("table.unreadable")));
        Line last = lines.get(lines.size() - 1);
        if (!last.fields().equals(List.of(END))) {
            throw new Refusal(Messages.get("table.openQuote", last.number()));
        }
        return lines.subList(0, lines.size() - 1);
    }

    private static Optional<List<Line>> split(String text, char separator, boolean padded) {
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .ofCsvRecord(text)) {
            return Optional.of(records.stream()
                    .map(each -> new Line(
                            (int) each.getStartingLineNumber(),
                            each.getFields().stream()
                                    .map(field -> field.replace('\u00A0', ' ').strip())
                                    .toList()))
                    .filter(line -> !line.fields().stream().allMatch(String::isEmpty))
                    .toList());
        } catch (IOException | CsvParseException | IllegalArgumentException bad) {
            return Optional.empty();
        }
    }

    private static char separator(String text) {
        List<String> lines = QUOTED.matcher(text).replaceAll("").lines().toList();
        return SEPARATORS.charAt(IntStream.range(0, SEPARATORS.length())
                .boxed()
                .max(Comparator.comparingLong(i -> lines.stream()
                        .filter(line -> line.indexOf(SEPARATORS.charAt(i)) >= 0)
                        .count()))
                .orElseThrow());
    }
}
