package org.planwright.ui.properties.preferences;

import java.util.Optional;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.properties.form.Form;

/** A page of Preferences. It cannot be left or applied while one of its fields is refused. */
abstract class SettingsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private final Choices choices = new Choices(UserProfile.get().settings());
    private Optional<Form<Choices>> form = Optional.empty();

    abstract void addFields(Form<Choices> fields, Choices settings);

    @Override
    public final void init(IWorkbench workbench) {
        // The settings are read when the page is shown.
    }

    @Override
    protected final Control createContents(Composite parent) {
        Form<Choices> fields = new Form<>(parent, choices);
        addFields(fields, choices);
        fields.refresh();
        form = Optional.of(fields);
        return fields.control();
    }

    @Override
    protected final void performDefaults() {
        choices.restoreDefaults();
        form.ifPresent(Form::revert);
        form.ifPresent(Form::refresh);
    }

    @Override
    public final boolean okToLeave() {
        return form.map(Form::commit).orElse(true);
    }

    @Override
    public final boolean performOk() {
        boolean valid = okToLeave();
        if (valid) {
            choices.store();
        }
        return valid;
    }
}
