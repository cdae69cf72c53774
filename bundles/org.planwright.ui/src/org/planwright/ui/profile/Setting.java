package org.planwright.ui.profile;

import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One preference: its key in the profile, its default, and how it is read. It is written with {@code toString}. The
 * bundle that acts on a preference declares it. All share one file, so a key must be unique, and never changes.
 */
public record Setting<T>(String key, T usual, Function<String, T> reader) {
    public static Setting<String> text(String key, String usual) {
        return new Setting<>(key, usual, text -> text);
    }

    public static Setting<Boolean> flag(String key, boolean usual) {
        return new Setting<>(key, usual, Boolean::valueOf);
    }

    /** A stored number outside the limits is read as the nearer one. */
    public static Setting<Integer> number(String key, int usual, int least, int most) {
        return new Setting<>(key, usual, text -> Math.max(least, Math.min(most, Integer.parseInt(text))));
    }

    public static <E extends Enum<E>> Setting<E> choice(String key, E usual) {
        return new Setting<>(
                key,
                usual,
                text -> Stream.of(usual.getDeclaringClass().getEnumConstants())
                        .filter(each -> each.toString().equals(text))
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }
}
