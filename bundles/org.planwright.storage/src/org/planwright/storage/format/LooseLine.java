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
    /** Stands for so many lost bytes that elements may have ended and begun among them. */
    static final String GAP = "\0\0";

    static final int SHORTEST_GAP = 16;

    private static final Pattern ANY_ZEROS = Pattern.compile("\0+");
    private static final Pattern PART = Pattern.compile("(?=<\\?(?:record|history|snapshot) )");

    static List<LooseLine> split(String content, LongUnaryOperator numbering) {
        List<LooseLine> lines = new ArrayList<>();
        long number = 0;
        for (Iterator<String> each = content.lines().iterator(); each.hasNext(); ) {
            number++;
            for (String part : PART.split(shortened(each.next()).stripTrailing())) {
                if (!part.isEmpty()) {
                    lines.add(new LooseLine(numbering.applyAsLong(number), part));
                }
            }
        }
        return lines;
    }

    private static String shortened(String line) {
        return line.indexOf(0) < 0
                ? line
                : ANY_ZEROS.matcher(line).replaceAll(run -> run.end() - run.start() >= SHORTEST_GAP ? GAP : "\0");
    }

    boolean startsWith(String prefix) {
        return text.startsWith(prefix);
    }
}
