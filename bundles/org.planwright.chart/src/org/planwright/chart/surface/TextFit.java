package org.planwright.chart.surface;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Shortens and wraps text for the room that there is. */
public final class TextFit {
    /** More than any box shows. */
    public static final int LONGEST_TEXT = 8000;

    private static final String ELLIPSIS = "…";
    /** A text may have a million characters, which must never be measured. */
    private static final int LONGEST_LINE = 300;

    private TextFit() {}

    /** The start of the text, with spaces for line breaks and other control characters. */
    public static String oneLine(String text) {
        char[] characters = head(text, LONGEST_LINE).toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] < ' ' || characters[i] == '\u2028' || characters[i] == '\u2029') {
                characters[i] = ' ';
            }
        }
        return new String(characters).strip();
    }

    /** The text as one line, ending in an ellipsis if it had to be cut; empty if not one letter fits. */
    public static String shorten(String text, double width, Typeface typeface, TextMeasure measure) {
        String line = oneLine(text);
        if (line.isEmpty() || measure.width(line, typeface) <= width) {
            return line;
        }
        String kept = longestStart(line, start -> measure.width(start + ELLIPSIS, typeface) <= width)
                .stripTrailing();
        return kept.isEmpty() ? "" : kept + ELLIPSIS;
    }

    /** Breaks the text into the lines that fit the box, at least one. The last shows whether more would follow. */
    public static List<String> wrap(String text, Box box, Typeface typeface, TextMeasure measure) {
        int most = (int) Math.max(1, box.height() / typeface.lineHeight());
        List<String> lines = lines(text, box.width(), most, typeface, measure);
        if (lines.size() == most) {
            lines.set(most - 1, shorten(lines.get(most - 1), box.width(), typeface, measure));
        }
        return lines;
    }

    /** Breaks the text into at most so many lines. The last has all that is left, and so may be too wide. */
    public static List<String> lines(String text, double width, int most, Typeface typeface, TextMeasure measure) {
        List<String> lines = new ArrayList<>();
        String rest = head(text, LONGEST_TEXT).strip().replace("\r\n", "\n");
        while (!rest.isEmpty() && lines.size() < most - 1) {
            int end = lineEnd(rest, line -> measure.width(oneLine(line), typeface) <= width);
            lines.add(oneLine(rest.substring(0, end)));
            rest = rest.substring(rest.startsWith("\n", end) ? end + 1 : end);
        }
        if (!rest.isEmpty()) {
            lines.add(oneLine(rest));
        }
        return lines;
    }

    private static int lineEnd(String text, Predicate<String> fits) {
        int newline = text.indexOf('\n');
        String paragraph = head(newline < 0 ? text : text.substring(0, newline), LONGEST_LINE);
        if (fits.test(paragraph)) {
            return paragraph.length();
        }
        int room = Math.max(
                paragraph.offsetByCodePoints(0, Math.min(1, paragraph.length())),
                longestStart(paragraph, fits).length());
        BreakIterator breaks = BreakIterator.getLineInstance();
        breaks.setText(paragraph);
        int end = room >= paragraph.length() || breaks.isBoundary(room) ? room : breaks.preceding(room);
        return end > 0 ? end : room;
    }

    private static String longestStart(String line, Predicate<String> fits) {
        int low = 0;
        int high = line.length();
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (fits.test(head(line, middle))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return head(line, low);
    }

    /** At most so many chars, never half of a surrogate pair. */
    public static String head(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(
                0, length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }
}
