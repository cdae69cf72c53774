package org.planwright.ui.properties.preferences;

import java.util.Optional;
import org.planwright.model.Numbering;
import org.planwright.model.RowLayoutKind;
import org.planwright.ui.plans.NewPlanSettings;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.form.RegionFields;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.properties.text.Words;

/** What a new plan starts with. */
public final class NewPlanPreferences extends SettingsPage {
    @Override
    void addFields(Form<Choices> fields, Choices settings) {
        Property<Choices, Optional<String>> region = settings.optional("", NewPlanSettings.REGION);
        RegionFields.add(
                fields,
                all -> region.getter().apply(all).orElseGet(NewPlanSettings::localRegion),
                id -> region.setter().accept(settings, Optional.of(id)));
        fields.choice(
                settings.of(Messages.get("field.rowLayout"), NewPlanSettings.NEW_LAYOUT),
                RowLayoutKind.VALUES,
                Words::of);
        fields.choice(
                settings.of(Messages.get("field.numbering"), NewPlanSettings.NEW_NUMBERING),
                Numbering.VALUES,
                Words::of);
        fields.text(
                settings.of(Messages.get("preferences.rowHeight"), NewPlanSettings.NEW_ROW_HEIGHT), Notation.PIXELS);
        fields.font(settings.optional(Messages.get("field.defaultFont"), NewPlanSettings.NEW_FONT));
        fields.lines(settings.of(Messages.get("preferences.columns"), NewPlanSettings.NEW_COLUMNS), 4);
        fields.tick(settings.of(Messages.get("preferences.daysColumn"), NewPlanSettings.NEW_DAYS_COLUMN));
    }
}
