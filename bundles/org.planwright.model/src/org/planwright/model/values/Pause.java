package org.planwright.model.values;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A break in the work of a span, such as {@code 4d+6d}. It counts from the start of the span, so it moves along with
 * it.
 *
 * @param after the working days before it
 * @param length its own working days
 */
public record Pause(int after, int length) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,6})d\\+(\\d{1,6})d");
    private static final int LONGEST = 999_999;

    public Pause {
        if (Math.min(after, length) < 1 || Math.max(after, length) > LONGEST) {
            throw new IllegalArgumentException("Not a pause: " + after + ", " + length);
        }
    }

    /** @throws IllegalArgumentException unless it is what {@link #toString} writes */
    public static Pause parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a pause: " + text);
        }
        return new Pause(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    @Override
    public String toString() {
        return after + "d+" + length + "d";
    }
}
