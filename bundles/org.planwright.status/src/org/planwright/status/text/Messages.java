package org.planwright.status.text;

import java.util.ResourceBundle;
import org.planwright.core.words.Texts;

/** The text of this bundle. */
public final class Messages {
    private static final Texts TEXTS = new Texts(Messages.class);

    private Messages() {}

    public static String get(String key, Object... arguments) {
        return TEXTS.get(key, arguments);
    }

    /** The descriptions of commands and options, under the keys that picocli looks for. */
    public static ResourceBundle help() {
        return ResourceBundle.getBundle(Messages.class.getPackageName() + ".help");
    }
}
