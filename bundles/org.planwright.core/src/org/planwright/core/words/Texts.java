package org.planwright.core.words;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** The externalised text of one bundle. Patterns are those of {@link MessageFormat}. */
public final class Texts {
    /** The languages of the product. The first is that of the files without a suffix. */
    public static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.JAPANESE);

    private final ResourceBundle bundle;

    /** Reads the {@code messages.properties} that lies beside the given class. */
    public Texts(Class<?> neighbour) {
        bundle = ResourceBundle.getBundle(
                neighbour.getPackageName() + ".messages", Locale.getDefault(), neighbour.getClassLoader());
    }

    public String get(String key, Object... arguments) {
        String pattern = bundle.getString(key);
        return arguments.length == 0 ? pattern : MessageFormat.format(pattern, arguments);
    }

    /** Whether the text is in another language than the first. */
    public static boolean isTranslated() {
        return LANGUAGES.indexOf(Locale.forLanguageTag(Locale.getDefault().getLanguage())) > 0;
    }

    /** For recognising a title that somebody's import has written into a plan. */
    public static List<String> inEveryLanguage(Class<?> neighbour, String key) {
        return LANGUAGES.stream()
                .map(language -> ResourceBundle.getBundle(
                                neighbour.getPackageName() + ".messages",
                                language,
                                neighbour.getClassLoader(),
                                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES))
                        .getString(key))
                .toList();
    }
}
