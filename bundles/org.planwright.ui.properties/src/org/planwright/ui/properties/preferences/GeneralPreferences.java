package org.planwright.ui.properties.preferences;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.core.words.Texts;
import org.planwright.storage.Profile;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.profile.Setting;
import org.planwright.ui.profile.Settings;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** The user's name and language, the plan to start with, daily copies, the style sheet and remembered answers. */
public final class GeneralPreferences extends SettingsPage {
    /** Such as {@code ja}; empty for that of the system. The launch scripts read it. */
    private static final Setting<String> LANGUAGE = Setting.text("language", "");

    @Override
    void addFields(Form<Choices> fields, Choices settings) {
        fields.text(
                        settings.of(Messages.get("preferences.name"), GeneralSettings.USER_NAME),
                        new Notation<>(name -> name, String::strip))
                .hint(Profile.login());
        fields.note(Messages.get("preferences.nameNote"));

        fields.choice(
                settings.of(Messages.get("preferences.language"), LANGUAGE),
                Stream.concat(Stream.of(""), Texts.LANGUAGES.stream().map(Locale::getLanguage))
                        .toList(),
                GeneralPreferences::languageName);
        fields.note(Messages.get("preferences.languageNote"));
        fields.heading(Messages.get("preferences.start"));
        Property<Choices, String> start =
                settings.of(Messages.get("preferences.startPlan"), GeneralSettings.START_PLAN);
        fields.text(start, new Notation<>(path -> path, GeneralPreferences::wholePath))
                .hint(Messages.get("word.none"));
        fields.button(
                Messages.get("preferences.browse"),
                () -> FileChoice.toOpen(getShell()).stream().findFirst().ifPresent(file -> {
                    fields.revert();
                    start.setter().accept(settings, file.toString());
                }));

        fields.heading(Messages.get("preferences.history"));
        fields.tick(settings.of(Messages.get("preferences.copies"), GeneralSettings.DAILY_COPIES));
        fields.note(Messages.get("preferences.copiesNote"));

        fields.heading(Messages.get("preferences.web"));
        fields.text(
                        settings.of(Messages.get("preferences.styleSheet"), GeneralSettings.STYLE_SHEET),
                        new Notation<>(path -> path, GeneralPreferences::wholePath))
                .hint(Messages.get("preferences.styleSheetHint"));

        fields.heading(Messages.get("preferences.answers"));
        Settings stored = UserProfile.get().settings();
        Button forget = fields.button(Messages.get("preferences.forget"), stored::forgetAnswers);
        fields.onRefresh(all -> forget.setEnabled(stored.remembersAnswers()));
    }

    private static String wholePath(String text) {
        String name = text.strip();
        String refusal = Messages.get("preferences.noPath", Names.quoted(name));
        try {
            if (name.isEmpty() || Path.of(name).isAbsolute()) {
                return name;
            }
        } catch (InvalidPathException e) {
            throw new Refusal(refusal, e);
        }
        throw new Refusal(refusal);
    }

    /** In that language, so that whoever cannot read the present one finds their own. */
    private static String languageName(String tag) {
        Locale language = Locale.forLanguageTag(tag);
        return tag.isEmpty() ? Messages.get("preferences.systemLanguage") : language.getDisplayLanguage(language);
    }
}
