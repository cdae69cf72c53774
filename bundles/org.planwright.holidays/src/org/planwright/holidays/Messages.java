package org.planwright.holidays;

import java.util.ResourceBundle;

/** The text of this bundle. */
final class Messages {
    private Messages() {}

    static String get(String key) {
        return ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages")
                .getString(key);
    }
}
