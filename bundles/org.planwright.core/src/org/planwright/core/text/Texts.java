package org.planwright.core.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The externalised text of one bundle. Patterns are those of {@link MessageFormat}. */
public final class Texts {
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
}
