package org.planwright.ui.properties.preferences;

import org.planwright.ui.canvas.ChartSettings;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.text.Messages;

/** How days are counted, and where Today goes. */
public final class DayPreferences extends SettingsPage {
    private static final int LONGEST_LEAD = 365;

    @Override
    void addFields(Form<Choices> fields, Choices settings) {
        fields.heading(Messages.get("preferences.counting"));
        fields.tick(settings.of(Messages.get("preferences.saturdays"), ChartSettings.COUNT_SATURDAYS));
        fields.tick(settings.of(Messages.get("preferences.sundays"), ChartSettings.COUNT_SUNDAYS));
        fields.tick(settings.of(Messages.get("preferences.holidays"), ChartSettings.COUNT_HOLIDAYS));
        fields.tick(settings.of(Messages.get("preferences.overlaps"), ChartSettings.OVERLAPS_TWICE));
        fields.note(Messages.get("preferences.overlapsNote"));
        fields.heading(Messages.get("preferences.today"));
        fields.text(
                settings.of(Messages.get("preferences.lead"), ChartSettings.TODAY_LEAD),
                Notation.number(0, LONGEST_LEAD));
    }
}
