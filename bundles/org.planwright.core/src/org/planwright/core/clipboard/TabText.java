package org.planwright.core.clipboard;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Messages;

/** Tab-separated text as spreadsheets put it on the clipboard and take it from there. */
public final class TabText {
    /** What a spreadsheet would take for a formula, or trim, after any apostrophes that would pass for a guard. */
    private static final Pattern RISKY = Pattern.compile("'*+[-=+@\\h\\v]");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("^[\"\uFEFF]|[\t\r\n]|\\\\n");

    private final String text;
    private int position;
    private int lineNumber = 1;

    /** One field, as it stands between the tabs or the quotation marks. */
    public record Entry(String raw, boolean quoted) {
        static final Entry EMPTY = new Entry("", false);

        /** Without the apostrophe that kept it text. */
        public String text() {
            return unguarded(raw);
        }

        boolean isBlank() {
            return !quoted && raw.isBlank();
        }
    }

    /** The fields of one record. The number is that of the line on which it starts. */
    public record Line(int number, List<Entry> entries) {}

    private TabText(String text) {
        this.text = text;
    }

    /** Takes any line ends. Quotation marks that do not enclose a whole field are part of it. */
    public static List<Line> read(String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n').replace("\0", "");
        if (plain.chars().filter(each -> each == '\n' || each == '\t').count() > 2L * Limits.ELEMENTS) {
            throw new Refusal(Messages.get("limit.elements", Limits.ELEMENTS));
        }
        return new TabText(plain.startsWith("\uFEFF") ? plain.substring(1) : plain).lines();
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        while (position < text.length()) {
            Line line = new Line(lineNumber, new ArrayList<>());
            do {
                line.entries().add(entry());
            } while (position < text.length() && text.charAt(position++) == '\t');
            lineNumber++;
            lines.add(line);
        }
        return lines;
    }

    private Entry entry() {
        int start = position;
        int closing = text.startsWith("\"", start) ? closingQuote(start) : -1;
        if (closing >= 0 && endsField(closing + 1)) {
            position = closing + 1;
            String inside = text.substring(start + 1, closing);
            lineNumber += (int) inside.chars().filter(each -> each == '\n').count();
            return new Entry(inside.replace("\"\"", "\""), true);
        }
        while (!endsField(position)) {
            position++;
        }
        return new Entry(text.substring(start, position), false);
    }

    private int closingQuote(int opening) {
        int quote = text.indexOf('"', opening + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote;
    }

    private boolean endsField(int index) {
        return index == text.length() || text.charAt(index) == '\t' || text.charAt(index) == '\n';
    }

    /** With an apostrophe before it if a spreadsheet would not leave it as it is. */
    public static String guarded(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguarded(String text) {
        return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    /** In quotation marks where it would not read back the same without. */
    public static String field(String text) {
        return NEEDS_QUOTES.matcher(text).find() ? quoted(text) : text;
    }

    static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
