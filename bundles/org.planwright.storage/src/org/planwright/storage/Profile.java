package org.planwright.storage;

import java.nio.file.Path;

/** Where one user's own things are kept: window layout, view states and recent plans. */
public final class Profile {
    private Profile() {}

    /** {@code PLANWRIGHT_HOME}, or {@code .planwright} in the user's home folder. It may not exist yet. */
    public static Path home() {
        String chosen = System.getenv("PLANWRIGHT_HOME");
        return chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".planwright")
                : Path.of(chosen).toAbsolutePath();
    }

    /** The author of changes unless {@code --user} names another. */
    public static String login() {
        return System.getProperty("user.name", "");
    }
}
