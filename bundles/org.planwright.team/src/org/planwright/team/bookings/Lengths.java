package org.planwright.team.bookings;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.team.text.Messages;

/** Reads and shows lengths of time in minutes. */
public final class Lengths {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?:(\\d{1,4}(?:[.,]\\d{1,2})?)\\s*(?:h|hours?|:|時間))?\\s*(?:(\\d{1,5})\\s*(?:m|min|minutes?|分)?)?");

    private Lengths() {}

    /** Takes {@code 1:30}, {@code 1.5h}, {@code 1h 30m} and {@code 90}. */
    public static int parse(String text) {
        Matcher parts =
                FORM.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).strip());
        long minutes = !parts.matches()
                ? 0
                : Math.round(60
                                * Double.parseDouble(Objects.requireNonNullElse(parts.group(1), "0")
                                        .replace(',', '.')))
                        + Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "0"));
        if (minutes == 0) {
            throw new Refusal(Messages.get("slot.length", Names.quoted(text)));
        }
        return (int) minutes;
    }

    public static String show(long minutes) {
        return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    }
}
