package org.planwright.ui.properties.preferences;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.ui.canvas.ChartSettings;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.styles.StyleFiles;
import org.planwright.ui.properties.text.Messages;

/** How tools behave, and the favourite shapes that every plan offers. */
public final class DrawingPreferences extends SettingsPage {
    @Override
    void addFields(Form<Choices> fields, Choices settings) {
        fields.tick(settings.of(Messages.get("preferences.toolsStay"), ChartSettings.TOOLS_STAY));
        fields.text(
                        settings.optional(Messages.get("preferences.progress"), ChartSettings.NEW_PROGRESS),
                        new Notation<>(
                                percent -> Notation.PERCENT.writer().apply(percent.filter(known -> known >= 0)),
                                Notation.PERCENT.reader()))
                .hint(Messages.get("hint.progress"));

        String title = Messages.get("preferences.favourites");
        fields.heading(title);
        fields.note(Messages.get("preferences.favouritesNote"));
        Property<Choices, String> files = settings.of(title, GeneralSettings.FAVOURITES_FILES);
        Supplier<Stream<String>> names =
                () -> files.getter().apply(settings).lines().filter(name -> !name.isBlank());
        Consumer<Stream<String>> keep =
                kept -> files.setter().accept(settings, kept.distinct().collect(Collectors.joining("\n")));
        ListField list = new ListField(
                fields,
                title,
                110,
                () -> names.get()
                        .distinct()
                        .map(name -> ListField.Line.of(name, name))
                        .toList());
        list.column("");
        list.adder(
                Messages.get("documents.addFile"),
                () -> StyleFiles.choose(getShell(), title, Optional.empty())
                        .ifPresent(file -> keep.accept(Stream.concat(names.get(), Stream.of(file.toString())))));
        list.remover(gone -> keep.accept(names.get().filter(name -> !name.equals(gone))));
    }
}
