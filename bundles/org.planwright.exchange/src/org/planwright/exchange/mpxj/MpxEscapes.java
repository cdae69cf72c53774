package org.planwright.exchange.mpxj;

import java.nio.charset.CharsetEncoder;
import java.util.function.IntPredicate;

/**
 * Carries any character through MPXJ, whose MPX reader knows only six code pages. An escape is all letters, so that it
 * is harmless in a currency symbol too, from which MPXJ makes a number pattern.
 */
final class MpxEscapes {
    static final char LINE_BREAK = 0x7F;

    private static final char ESCAPE = '~';
    private static final int NIBBLES = 4;

    private MpxEscapes() {}

    static byte[] encode(String text, CharsetEncoder encoder) {
        return escape(text, letter -> letter < 0x80 || encoder.canEncode((char) letter))
                .getBytes(encoder.charset());
    }

    static String escape(String text, IntPredicate harmless) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (char letter : text.toCharArray()) {
            if (letter != ESCAPE && harmless.test(letter)) {
                escaped.append(letter);
            } else {
                escaped.append(ESCAPE);
                for (int nibble = NIBBLES - 1; nibble >= 0; nibble--) {
                    escaped.append((char) ('a' + (letter >> 4 * nibble & 0xF)));
                }
            }
        }
        return escaped.toString();
    }

    static String restore(String escaped) {
        StringBuilder text = new StringBuilder(escaped.length());
        int next = 0;
        while (next < escaped.length()) {
            int letter = escaped.charAt(next++);
            if (letter == ESCAPE) {
                letter = 0;
                for (int nibble = 0; nibble < NIBBLES; nibble++) {
                    letter = letter << 4 | escaped.charAt(next++) - 'a';
                }
            }
            text.append((char) letter);
        }
        return text.toString();
    }

    /** The format has a character for a line break, which MPXJ knows in notes alone. */
    static String restoreLines(String escaped) {
        return restore(escaped).replace(LINE_BREAK, '\n');
    }
}
