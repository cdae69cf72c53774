package org.planwright.exchange.xlsx;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;

/** Gathers the text of one string of a workbook from its runs, without their readings. */
final class RichText {
    /** How Office Open XML writes what XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder letters = new StringBuilder();
    private boolean inText;
    private boolean inReading;

    void open(String element) {
        if (element.equals("is")) {
            // A value before it would say the same again.
            letters.setLength(0);
        }
        inReading |= element.equals("rPh");
        inText = !inReading && (element.equals("t") || element.equals("v"));
    }

    void close(String element) {
        inReading &= !element.equals("rPh");
        inText = false;
    }

    void add(char[] text, int start, int length) {
        if (inText) {
            letters.append(text, start, length);
        }
        if (letters.length() > Limits.TEXT_BYTES) {
            throw new Refusal(Messages.get("xlsx.longText"));
        }
    }

    /** It then starts anew. */
    String take() {
        String text = letters.toString();
        letters.setLength(0);
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1)))))
                : text;
    }
}
