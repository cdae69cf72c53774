package org.planwright.ui.profile;

import java.util.Properties;
import org.planwright.storage.Profile;

/** What a user has chosen in Preferences. It lives in the profile, so that all their workbenches agree. */
public record Settings(String userName, boolean dailyCopies) {
    private static final String FILE = "settings.properties";

    public static Settings defaults() {
        return new Settings(Profile.login(), false);
    }

    public static Settings read(ProfileFiles files) {
        Properties stored = files.read(FILE);
        String name = stored.getProperty("userName", "").strip();
        return new Settings(
                name.isEmpty() ? defaults().userName() : name, Boolean.parseBoolean(stored.getProperty("dailyCopies")));
    }

    public void write(ProfileFiles files) {
        Properties stored = new Properties();
        stored.setProperty("userName", userName);
        stored.setProperty("dailyCopies", Boolean.toString(dailyCopies));
        files.write(FILE, stored);
    }
}
