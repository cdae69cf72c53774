package org.planwright.ui.properties.form;

import java.util.Optional;
import java.util.function.Function;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.TypedValues;
import org.planwright.ui.properties.text.Messages;

/**
 * How a value is written in a text field.
 *
 * @param reader throws a {@link Refusal} for what it cannot take
 */
public record Notation<V>(Function<V, String> writer, Function<String, V> reader) {
    public static final Notation<String> TEXT = new Notation<>(text -> text, text -> text);
    /** A width or a height. */
    public static final Notation<Integer> PIXELS = number(Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS);

    public static final Notation<Optional<Integer>> PERCENT = new Notation<>(
            percent ->
                    percent.map(known -> Messages.get("field.percent", known)).orElse(""),
            text -> Optional.ofNullable(TypedValues.progress(text)));

    public static Notation<Integer> number(int least, int most) {
        return new Notation<>(Object::toString, text -> TypedValues.number(text, least, most));
    }

    /** An empty field stands for no value. */
    public Notation<Optional<V>> orEmpty() {
        return new Notation<>(
                value -> value.map(writer).orElse(""),
                text -> text.isBlank() ? Optional.empty() : Optional.of(reader.apply(text)));
    }
}
