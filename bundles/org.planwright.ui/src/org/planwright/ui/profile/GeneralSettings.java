package org.planwright.ui.profile;

import org.planwright.storage.Profile;

/** The preferences for the user's name and files. */
public record GeneralSettings(Settings settings) {
    /** Empty for the login. */
    public static final Setting<String> USER_NAME = Setting.text("userName", "");

    public static final Setting<Boolean> DAILY_COPIES = Setting.flag("dailyCopies", false);

    /** A path; empty for none. */
    public static final Setting<String> START_PLAN = Setting.text("startPlan", "");

    /** The path of a file of CSS for web pages; empty for none. */
    public static final Setting<String> STYLE_SHEET = Setting.text("styleSheet", "");

    /** Paths of plans whose favourite shapes are always offered, one a line. */
    public static final Setting<String> FAVOURITES_FILES = Setting.text("favouritesFiles", "");

    public String userName() {
        String name = settings.get(USER_NAME).strip();
        return name.isEmpty() ? Profile.login() : name;
    }
}
