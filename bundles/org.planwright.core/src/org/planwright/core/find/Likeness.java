package org.planwright.core.find;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which differences between two texts do not count. */
public record Likeness(boolean anyCase, boolean anyWidth, boolean anySpaces) {
    public static final Likeness USUAL = new Likeness(true, true, false);

    private static final int FIRST_RARE = 0x80;
    private static final Pattern OTHER_WIDTH = Pattern.compile("[\\u3000\\uFF00-\\uFFEF]+");

    /** A part of a text, from one index up to another. */
    public record Range(int start, int end) {}

    /** The same for all texts that are alike. */
    public String fold(String text) {
        if (isPlain(text)) {
            return anyCase ? text.toLowerCase(Locale.ROOT) : text;
        }
        StringBuilder folded = new StringBuilder(text.length());
        for (int start = 0; start < text.length(); ) {
            start = foldLetter(text, start, folded);
        }
        return folded.toString();
    }

    /** Where a folded text occurs in the original, without overlaps, and never as half of a letter. */
    public List<Range> find(String folded, String text) {
        if (folded.isEmpty() || text.isEmpty() || !fold(text).contains(folded)) {
            return List.of();
        }
        return isPlain(text) ? findInPlain(folded, fold(text)) : findInRare(folded, text);
    }

    /** Whether folding keeps each char in its place. */
    private boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_RARE || anySpaces && text.charAt(i) <= ' ') {
                return false;
            }
        }
        return true;
    }

    private static List<Range> findInPlain(String folded, String all) {
        List<Range> ranges = new ArrayList<>(1);
        for (int at = all.indexOf(folded); at >= 0; at = all.indexOf(folded, at + folded.length())) {
            ranges.add(new Range(at, at + folded.length()));
        }
        return ranges;
    }

    private List<Range> findInRare(String folded, String text) {
        // Both by index in the folded text, where a letter starts or ends. A start is stored plus one, so 0 is none.
        StringBuilder all = new StringBuilder(text.length());
        int[] starts = new int[text.length() + 1];
        int[] ends = new int[starts.length];
        for (int start = 0; start < text.length(); ) {
            int before = all.length();
            int end = foldLetter(text, start, all);
            if (all.length() >= starts.length) {
                starts = Arrays.copyOf(starts, 2 * all.length());
                ends = Arrays.copyOf(ends, starts.length);
            }
            if (all.length() > before) {
                starts[before] = start + 1;
                ends[all.length()] = end;
            }
            start = end;
        }
        List<Range> ranges = new ArrayList<>(1);
        for (int at = all.indexOf(folded); at >= 0; ) {
            boolean whole = starts[at] > 0 && ends[at + folded.length()] > 0;
            if (whole) {
                ranges.add(new Range(starts[at] - 1, ends[at + folded.length()]));
            }
            at = all.indexOf(folded, at + (whole ? folded.length() : 1));
        }
        return ranges;
    }

    /** Appends one letter with its accents or voicing marks, and returns where the next starts. */
    private int foldLetter(String text, int start, StringBuilder into) {
        int first = text.codePointAt(start);
        int end = start + Character.charCount(first);
        while (end < text.length() && isMark(text.charAt(end))) {
            end++;
        }
        if (anySpaces && (Character.isWhitespace(first) || Character.isSpaceChar(first))) {
            return end;
        }
        if (first < FIRST_RARE && end == start + 1) {
            into.append((char) (anyCase ? Character.toLowerCase(first) : first));
        } else {
            into.append(foldRare(text.substring(start, end)));
        }
        return end;
    }

    /** Only the forms of another width are decomposed: ① and ㎡ are not 1 and m2. */
    private String foldRare(String letter) {
        String plain = anyWidth
                ? OTHER_WIDTH
                        .matcher(letter)
                        .replaceAll(wide ->
                                Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)))
                : letter;
        String composed = Normalizer.normalize(plain, Normalizer.Form.NFC);
        return anyCase ? composed.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT) : composed;
    }

    private static boolean isMark(char letter) {
        return letter >= FIRST_RARE
                && (letter == '\uFF9E'
                        || letter == '\uFF9F'
                        || Character.getType(letter) == Character.NON_SPACING_MARK);
    }
}
