package org.planwright.ui.properties.preferences;

import org.planwright.ui.profile.Setting;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.text.Messages;

/** How days are counted, and where Today goes. */
public final class DayPreferences extends SettingsPage {
    private static final int LONGEST_LEAD = 365;

    @Override
    void addFields(Form<Choices> fields, Choices settings) {
        fields.heading(Messages.get("preferences.counting"));
        fields.tick(settings.of(Messages.get("preferences.saturdays"), Setting.COUNT_SATURDAYS));
        fields.tick(settings.of(Messages.get("preferences.sundays"), Setting.COUNT_SUNDAYS));
        fields.tick(settings.of(Messages.get("preferences.holidays"), Setting.COUNT_HOLIDAYS));
        fields.tick(settings.of(Messages.get("preferences.overlaps"), Setting.OVERLAPS_TWICE));
        fields.note(Messages.get("preferences.overlapsNote"));
        fields.heading(Messages.get("preferences.today"));
        fields.text(
                settings.of(Messages.get("preferences.lead"), Setting.TODAY_LEAD), Notation.number(0, LONGEST_LEAD));
    }
}
