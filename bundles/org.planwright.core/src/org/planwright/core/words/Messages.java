package org.planwright.core.words;

/** The text of this bundle. */
public final class Messages {
    private static final Texts TEXTS = new Texts(Messages.class);

    private Messages() {}

    public static String get(String key, Object... arguments) {
        return TEXTS.get(key, arguments);
    }
}
