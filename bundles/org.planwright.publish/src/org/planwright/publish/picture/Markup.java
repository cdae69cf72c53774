package org.planwright.publish.picture;

/** Keeps text text in HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** For content and for quoted attributes. What XML cannot hold becomes the replacement character. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints()
                .forEach(letter -> escaped.append(
                        switch (letter) {
                            case '&' -> "&amp;";
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            case '"' -> "&quot;";
                            case '\'' -> "&#39;";
                            default -> isAllowed(letter) ? Character.toString(letter) : "\uFFFD";
                        }));
        return escaped.toString();
    }

    private static boolean isAllowed(int letter) {
        return letter >= ' '
                ? letter != 0xFFFE && letter != 0xFFFF && Character.getType(letter) != Character.SURROGATE
                : letter == '\n' || letter == '\t' || letter == '\r';
    }
}
