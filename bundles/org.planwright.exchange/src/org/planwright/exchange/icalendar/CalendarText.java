package org.planwright.exchange.icalendar;

import java.util.regex.Pattern;

/**
 * Writes the lines of an iCalendar text. The library's folding counts letters and not bytes, and can split an emoji.
 */
public final class CalendarText {
    private static final int LINE_BYTES = 75;
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nN\\\\;,\"])");

    private final StringBuilder text = new StringBuilder();

    public CalendarText(String product) {
        add("BEGIN", "VCALENDAR").add("VERSION", "2.0").add("PRODID", "-//Planwright//" + product + "//EN");
    }

    public CalendarText add(String name, String value) {
        int bytes = 0;
        for (int letter : (name + ":" + value).codePoints().toArray()) {
            int size = letter < 0x80 ? 1 : letter < 0x800 ? 2 : letter < 0x10000 ? 3 : 4;
            if (bytes + size > LINE_BYTES) {
                text.append("\r\n ");
                bytes = 1;
            }
            text.appendCodePoint(letter);
            bytes += size;
        }
        text.append("\r\n");
        return this;
    }

    /** Adds nothing for an empty text. */
    public CalendarText addText(String name, String value) {
        return value.isEmpty()
                ? this
                : add(
                        name,
                        value.replaceAll("[\\\\;,]", "\\\\$0")
                                .replaceAll("\\r\\n?|\\n", "\\\\n")
                                .replaceAll("[\\x00-\\x08\\x0B-\\x1F\\x7F]", "\uFFFD"));
    }

    static String unescape(String value) {
        return ESCAPE.matcher(value).replaceAll(found -> found.group(1).equalsIgnoreCase("n") ? "\n" : "$1");
    }

    public String finish() {
        return add("END", "VCALENDAR").text.toString();
    }
}
