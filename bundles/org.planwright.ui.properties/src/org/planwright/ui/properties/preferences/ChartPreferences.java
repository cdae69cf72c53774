package org.planwright.ui.properties.preferences;

import org.planwright.ui.profile.Setting;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.text.Messages;

/** The font and the colours of charts on this user's screen. */
public final class ChartPreferences extends SettingsPage {
    @Override
    void addFields(Form<Choices> fields, Choices settings) {
        fields.font(settings.optional(Messages.get("field.font"), Setting.CHART_FONT));
        fields.note(Messages.get("preferences.fontNote"));
        fields.heading(Messages.get("preferences.colours"));
        fields.colour(settings.optional(Messages.get("field.background"), Setting.PAPER));
        fields.colour(settings.optional(Messages.get("preferences.accent"), Setting.ACCENT));
        fields.colour(settings.optional(Messages.get("preferences.saturday"), Setting.SATURDAY));
        fields.colour(settings.optional(Messages.get("preferences.sunday"), Setting.SUNDAY));
        fields.colour(settings.optional(Messages.get("preferences.todayColour"), Setting.TODAY));
        fields.note(Messages.get("preferences.coloursNote"));
    }
}
