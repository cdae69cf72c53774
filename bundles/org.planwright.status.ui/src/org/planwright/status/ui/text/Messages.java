package org.planwright.status.ui.text;

import org.planwright.core.words.Texts;

/** The text of this bundle. */
public final class Messages {
    private static final Texts TEXTS = new Texts(Messages.class);

    private Messages() {}

    public static String get(String key, Object... arguments) {
        return TEXTS.get(key, arguments);
    }
}
