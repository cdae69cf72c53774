package org.planwright.storage.format;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes any string into XML 1.0 and on one line. What XML cannot hold is written {@code _x0007_}, as Office Open XML
 * does.
 */
final class XmlText {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-F]{4})_");

    private XmlText() {}

    static void attribute(StringBuilder out, String name, String value) {
        out.append(' ').append(name).append("=\"");
        append(out, value);
        out.append('"');
    }

    static void append(StringBuilder out, String text) {
        if (isPlain(text)) {
            out.append(text);
        } else {
            escape(out, text);
        }
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' '
                    || letter > '~'
                    || letter == '&'
                    || letter == '<'
                    || letter == '>'
                    || letter == '"'
                    || letter == '_') {
                return false;
            }
        }
        return true;
    }

    private static void escape(StringBuilder out, String text) {
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r', 0x85, 0x2028, 0x2029 ->
                    out.append("&#").append(point).append(';');
                case '_' -> out.append(looksEscaped(text, i) ? "_x005F_" : "_");
                default -> {
                    if (isLegal(point)) {
                        out.appendCodePoint(point);
                    } else {
                        out.append("_x")
                                .append(HexFormat.of().withUpperCase().toHexDigits((char) point))
                                .append('_');
                    }
                }
            }
        }
    }

    /** The closing underscore is not asked for, as it could come from the escape of the next character. */
    private static boolean looksEscaped(String text, int from) {
        return text.startsWith("x", from)
                && from + 5 <= text.length()
                && text.substring(from + 1, from + 5).chars().allMatch(HexFormat::isHexDigit);
    }

    private static boolean isLegal(int point) {
        return point >= ' ' && point < Character.MIN_SURROGATE
                || point > Character.MAX_SURROGATE && point != 0xFFFE && point != 0xFFFF;
    }

    /** The original of a text that a parser has delivered. */
    static String restore(String parsed) {
        if (parsed.indexOf('_') < 0) {
            return parsed;
        }
        return ESCAPE.matcher(parsed)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1)))));
    }
}
