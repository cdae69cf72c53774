package org.planwright.exchange.mpxj;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.common.ReaderTokenizer;
import org.mpxj.common.Tokenizer;
import org.mpxj.mpx.LocaleData;
import org.mpxj.mpx.MPXReader;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.TypedValues;
import org.planwright.exchange.assembly.Census;
import org.planwright.exchange.assembly.Places;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;

/** A first pass over an MPX file, for its language, its limits, and the raw values to check MPXJ's against. */
final class MpxSkim {

    private static final String FIELD_NAMES = "60";
    private static final String FIELD_NUMBERS = "61";
    private static final String TASK = "70";

    private static final int OUTLINE_LEVEL = 3;
    private static final int START = 50;
    private static final int FINISH = 51;
    private static final int PREDECESSORS = 70;
    private static final int UNIQUE_ID_PREDECESSORS = 74;

    /** A line that is not blank must start with a record number. DOS ended files with the character 0x1A. */
    private static final Pattern RECORD_NUMBER = Pattern.compile("\\d{1,2}|[\\s\\x1A]*");

    private final Census census = new Census();
    private final List<TaskLine> tasks = new ArrayList<>();
    private List<String> names = List.of();
    private List<Integer> fields = List.of();
    private boolean numbered;
    private char delimiter;
    private int lines = 1;

    /** Where a task stands, and its dates as they are written. */
    record TaskLine(int line, String start, String finish) {}

    private MpxSkim() {}

    static MpxSkim run(TextFile text, IProgressMonitor monitor) throws IOException {
        MpxSkim skim = new MpxSkim();
        try (BufferedReader in = new BufferedReader(text.text(TextFile.LONGEST_LINE, monitor))) {
            skim.delimiter = in.readLine().charAt("MPX".length());
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                List<String> values = skim.split(line);
                Places.atLine(++skim.lines, () -> skim.accept(values));
            }
        }
        if (skim.fields.isEmpty()) {
            throw new Refusal(Messages.get("mpx.noTaskTable"));
        }
        return skim;
    }

    private List<String> split(String line) throws IOException {
        Tokenizer tokens = new ReaderTokenizer(new StringReader(line.stripTrailing()));
        tokens.setDelimiter(delimiter);
        List<String> values = new ArrayList<>();
        while (tokens.nextToken() == Tokenizer.TT_WORD) {
            values.add(tokens.getToken());
        }
        return values;
    }

    private void accept(List<String> record) {
        String number = record.isEmpty() ? "" : record.get(0);
        if (!RECORD_NUMBER.matcher(number).matches()
                || number.isBlank() && !String.join("", record).isBlank()) {
            throw new Refusal(Messages.get("mpx.notARecord"));
        }
        List<String> values = record.stream().skip(1).toList();
        if (number.equals(FIELD_NAMES)) {
            names = values;
            List<String> known = fieldNames(languages().get(0));
            fields = numbered ? fields : names.stream().map(known::indexOf).toList();
        } else if (number.equals(FIELD_NUMBERS)) {
            numbered = true;
            fields = values.stream().map(MpxSkim::integer).toList();
        } else if (number.equals(TASK)) {
            census.task(integer(value(values, OUTLINE_LEVEL)));
            census.links(Math.max(count(values, PREDECESSORS), count(values, UNIQUE_ID_PREDECESSORS)));
            tasks.add(new TaskLine(lines, value(values, START), value(values, FINISH)));
        }
    }

    private static int integer(String text) {
        return text.isEmpty() ? 0 : TypedValues.number(text, 0, Short.MAX_VALUE);
    }

    private String value(List<String> values, int field) {
        int position = fields.indexOf(field);
        return position < 0 || position >= values.size() ? "" : values.get(position);
    }

    private int count(List<String> values, int field) {
        return (int) Arrays.stream(value(values, field).split(Pattern.quote(String.valueOf(delimiter))))
                .filter(entry -> !entry.isBlank())
                .count();
    }

    /** The languages that know the most of the file's field names. That is all of them if it has none. */
    List<Locale> languages() {
        Map<Long, List<Locale>> byKnownNames = Arrays.stream(MPXReader.getSupportedLocales())
                .collect(Collectors.groupingBy(language ->
                        names.stream().filter(fieldNames(language)::contains).count()));
        return byKnownNames.get(Collections.max(byKnownNames.keySet()));
    }

    /** The names of the task fields, each at the position of its number. */
    private static List<String> fieldNames(Locale language) {
        return Arrays.asList(LocaleData.getStringArray(language, LocaleData.TASK_NAMES));
    }

    /** Whether the file lists its task fields by number, which needs no language. */
    boolean isNumbered() {
        return numbered;
    }

    char delimiter() {
        return delimiter;
    }

    int lineCount() {
        return lines;
    }

    int linkCount() {
        return census.linkCount();
    }

    List<TaskLine> tasks() {
        return tasks;
    }
}
