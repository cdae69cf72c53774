package org.planwright.ui.exchange.printing;

import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.planwright.ui.profile.UserProfile;

/** The rows of stamp boxes that the user has saved, for all plans. */
final class StampPatterns {
    private static final String FILE = "print/stamps.properties";

    private StampPatterns() {}

    static List<String> all() {
        return UserProfile.get().files().read(FILE).stringPropertyNames().stream()
                .sorted()
                .toList();
    }

    static void keep(String pattern, boolean kept) {
        Properties stored = new Properties();
        Stream.concat(all().stream(), Stream.of(pattern))
                .filter(each -> kept || !each.equals(pattern))
                .forEach(each -> stored.setProperty(each, ""));
        UserProfile.get().files().write(FILE, stored);
    }
}
