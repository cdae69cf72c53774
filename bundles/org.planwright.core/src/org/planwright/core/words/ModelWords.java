package org.planwright.core.words;

import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;

/**
 * The names of a model's features and literals, as people read them. English takes them from the model itself. For
 * another language, the model's bundle has a file such as {@code words_ja.properties} at the root of its sources.
 */
public final class ModelWords {
    private ModelWords() {}

    /** @param owner any object whose class comes from the model's bundle */
    public static String of(Object owner, String camelCase) {
        String key = Character.toLowerCase(camelCase.charAt(0)) + camelCase.substring(1);
        try {
            return ResourceBundle.getBundle(
                            "words", Locale.getDefault(), owner.getClass().getClassLoader())
                    .getString(key);
        } catch (MissingResourceException untranslated) {
            return key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        }
    }
}
