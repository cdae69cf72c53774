package org.planwright.ui.properties.form;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value of a thing.
 *
 * @param name stands beside the field and in the undo label
 */
public record Property<T, V>(String name, Function<T, V> getter, BiConsumer<T, V> setter) {
    /** For a value that the model leaves null. */
    public static <T, V> Property<T, Optional<V>> optional(
            String name, Function<T, @Nullable V> getter, BiConsumer<T, @Nullable V> setter) {
        return new Property<>(
                name,
                element -> Optional.ofNullable(getter.apply(element)),
                (element, value) -> setter.accept(element, value.orElse(null)));
    }
}
