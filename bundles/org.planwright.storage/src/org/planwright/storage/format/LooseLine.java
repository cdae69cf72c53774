package org.planwright.storage.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;

/**
 * A line of a damaged file, or a part of one where line ends were lost.
 *
 * @param number the line of the file; for what was decrypted, the line of its block
 */
record LooseLine(long number, String text) {
    private static final Pattern PART = Pattern.compile("(?=<\\?(?:record|history|snapshot) )");

    /** Zeros stand for bytes that are gone, and may have had a line end among them. */
    static List<LooseLine> split(String content, LongUnaryOperator numbering) {
        List<LooseLine> lines = new ArrayList<>();
        long number = 0;
        for (Iterator<String> each = content.lines().iterator(); each.hasNext(); ) {
            number++;
            for (String part : PART.split(each.next().replaceAll("\0+", "\0").stripTrailing())) {
                if (!part.isEmpty()) {
                    lines.add(new LooseLine(numbering.applyAsLong(number), part));
                }
            }
        }
        return lines;
    }

    boolean startsWith(String prefix) {
        return text.startsWith(prefix);
    }
}
