package org.planwright.ui.properties;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.Profile;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.Setting;
import org.planwright.ui.properties.text.Messages;

/** The page of Preferences for the user's name and daily copies. */
public final class GeneralPreferences extends PreferencePage implements IWorkbenchPreferencePage {
    private @Nullable Fields fields;

    private record Fields(Text name, Button copies) {}

    @Override
    public void init(IWorkbench workbench) {
        // The settings are read when the page is shown.
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
        GridDataFactory across =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(420, SWT.DEFAULT);
        new Label(area, SWT.NONE).setText(Messages.get("preferences.name"));
        Text name = new Text(area, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
        across.applyTo(note(area, Messages.get("preferences.nameNote")));
        Button copies = new Button(area, SWT.CHECK);
        copies.setText(Messages.get("preferences.copies"));
        across.copy().indent(0, 12).applyTo(copies);
        across.applyTo(note(area, Messages.get("preferences.copiesNote")));
        fields = new Fields(name, copies);
        show(OpenPlans.get().settings().userName(), OpenPlans.get().settings().get(Setting.DAILY_COPIES));
        return area;
    }

    private static Label note(Composite area, String text) {
        Label label = new Label(area, SWT.WRAP);
        label.setText(text);
        label.setForeground(Colours.toSwt(Colours.theme(area.getDisplay()).quietInk()));
        return label;
    }

    private void show(String name, boolean copies) {
        Fields shown = Objects.requireNonNull(fields);
        shown.name().setText(name);
        shown.copies().setSelection(copies);
    }

    @Override
    protected void performDefaults() {
        show(Profile.login(), false);
    }

    @Override
    public boolean performOk() {
        Optional.ofNullable(fields).ifPresent(shown -> {
            OpenPlans.get().settings().set(Setting.USER_NAME, shown.name().getText());
            OpenPlans.get().settings().set(Setting.DAILY_COPIES, shown.copies().getSelection());
        });
        return true;
    }
}
