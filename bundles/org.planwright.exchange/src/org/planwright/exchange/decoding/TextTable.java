package org.planwright.exchange.decoding;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.SequenceReader;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;

/** Splits text into fields at commas, semicolons or tabs, whichever it has. */
public final class TextTable {
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\\s*\"?sep=(.)\"?[\\h,;]*(?=\\R)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    /** Of those that stand in equally many lines, the first is the least likely to be part of a text. */
    private static final String SEPARATORS = "\t;,";

    /** Added as a last line. A quotation mark that is never closed swallows it, of which the library says nothing. */
    private static final String END = "\uFFFF";

    private static final int SNIFFED = 1 << 16;

    private final Source source;
    private final int skipped;
    private final char separator;
    private final boolean padded;

    /** Gives the text from its start, as often as it is asked. */
    @FunctionalInterface
    public interface Source {
        Reader open() throws IOException;
    }

    /** The fields of a record as they stand. The number is that of the line on which it starts. */
    public record Line(int number, List<String> fields) {
        /** Empty where the line has none. */
        public String raw(int index) {
            return index >= 0 && index < fields.size() ? fields.get(index) : "";
        }

        /** Without blanks round it. */
        public String field(int index) {
            return trimmed(raw(index));
        }

        public boolean isBlank() {
            return fields.stream().allMatch(field -> trimmed(field).isEmpty());
        }
    }

    public TextTable(Source source) throws IOException {
        this.source = source;
        char[] buffer = new char[SNIFFED];
        String start;
        try (Reader in = source.open()) {
            start = new String(buffer, 0, IOUtils.read(in, buffer));
        }
        Matcher declared = DECLARED.matcher(start);
        skipped = declared.find() ? declared.end() : 0;
        separator = skipped > 0 ? declared.group(1).charAt(0) : separator(start);
        // The library allows either blanks round quotation marks or text after them, and takes a tab for a blank.
        padded = separator != '\t' && QUOTED.matcher(start).replaceAll("\"").contains(separator + " \"");
    }

    /** Takes no-break spaces for blanks too. */
    public static String trimmed(String text) {
        return StringUtils.strip(text.strip(), " \u00A0\u202F\u200B\uFEFF");
    }

    public char separator() {
        return separator;
    }

    /** Empty lines are left out. */
    public void read(Consumer<Line> consumer) throws IOException {
        Line last = new Line(0, List.of());
        try (Reader in = new SequenceReader(source.open(), new StringReader("\n" + END))) {
            IOUtils.skip(in, skipped);
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(!padded)
                    .trimWhitespacesAroundQuotes(padded)
                    .ofCsvRecord(in)) {
                if (!last.isBlank()) {
                    consumer.accept(last);
                }
                last = new Line((int) record.getStartingLineNumber(), record.getFields());
            }
        } catch (CsvParseException | IllegalArgumentException bad) {
            for (Throwable cause = bad; cause != null; cause = cause.getCause()) {
                if (cause instanceof Refusal || cause instanceof OperationCanceledException) {
                    throw (RuntimeException) cause;
                }
            }
            throw new Refusal(Messages.get("table.unreadable", last.number() + 1), bad);
        }
        if (!last.fields().equals(List.of(END))) {
            throw new Refusal(Messages.get("table.openQuote", last.number()));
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
