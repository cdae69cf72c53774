package org.planwright.model.values;

import java.util.stream.Stream;

/** The pattern of a line. */
public enum LineStyle {
    SOLID("solid"),
    DASHED("dashed"),
    DOTTED("dotted"),
    DASH_DOT("dashDot"),
    NONE("none");

    private final String literal;

    LineStyle(String literal) {
        this.literal = literal;
    }

    /** @throws IllegalArgumentException if the text is not what {@link #toString} writes */
    public static LineStyle parse(String text) {
        return Stream.of(values())
                .filter(style -> style.literal.equals(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Not a line style: " + text));
    }

    @Override
    public String toString() {
        return literal;
    }
}
