package org.planwright.ui.properties.preferences;

import org.planwright.ui.canvas.ChartSettings;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.text.Messages;

/** The font and the colours of charts on this user's screen. */
public final class ChartPreferences extends SettingsPage {
    @Override
    void addFields(Form<Choices> fields, Choices settings) {
        fields.font(settings.optional(Messages.get("field.font"), ChartSettings.CHART_FONT));
        fields.note(Messages.get("preferences.fontNote"));
        fields.heading(Messages.get("preferences.colours"));
        fields.colour(settings.optional(Messages.get("field.background"), ChartSettings.PAPER));
        fields.colour(settings.optional(Messages.get("preferences.accent"), ChartSettings.ACCENT));
        fields.colour(settings.optional(Messages.get("preferences.saturday"), ChartSettings.SATURDAY));
        fields.colour(settings.optional(Messages.get("preferences.sunday"), ChartSettings.SUNDAY));
        fields.colour(settings.optional(Messages.get("preferences.todayColour"), ChartSettings.TODAY));
        fields.note(Messages.get("preferences.coloursNote"));
    }
}
