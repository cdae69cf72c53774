package org.planwright.ui.scheduling.calendars;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.exchange.holidays.HolidayLists;
import org.planwright.model.HolidayRule;
import org.planwright.model.Worked;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.plans.ReadingQuestion;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.scheduling.text.Messages;

/** Imports and exports the rules of a calendar. */
public record HolidayExchange(DocumentSite site) {
    void importInto(Worked calendar) {
        FileDialog dialog = dialog(SWT.OPEN, Messages.get("rules.importTitle"));
        dialog.setFilterNames(Messages.get("rules.lists"), Messages.get("rules.allFiles"));
        dialog.setFilterExtensions("*.csv;*.CSV;*.ics;*.ICS;*.txt", "*");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(file -> importInto(calendar, file));
    }

    public void importInto(Worked calendar, Path file) {
        String title = Messages.get("rules.importTitle");
        ReadingQuestion.<List<HolidayRule>>read(
                        site.shell(),
                        title,
                        String.valueOf(file.getFileName()),
                        options -> monitor -> HolidayLists.read(file, options, monitor))
                .ifPresent(rules -> {
                    ElementEdits.requirePresent(site.document(), calendar);
                    int added = CalendarEdits.addRules(site.document(), calendar, rules);
                    MessageDialog.openInformation(
                            site.shell(), title, Messages.get("rules.imported", added, rules.size() - added));
                });
    }

    void export(Worked calendar) {
        List<DayRule> rules = calendar.getHolidays().stream().map(DayRule::of).toList();

        FileDialog dialog = dialog(SWT.SAVE, Messages.get("rules.exportTitle"));
        dialog.setFilterNames(Messages.get("rules.lists"));
        dialog.setFilterExtensions("*.csv;*.ics");
        dialog.setFileName(Messages.get("rules.fileName") + ".csv");
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .ifPresent(file -> Waiting.withPassword(site.shell(), dialog.getText(), password -> monitor -> {
                    HolidayLists.write(file, rules);
                    return file;
                }));
    }

    private FileDialog dialog(int style, String title) {
        FileDialog dialog = new FileDialog(site.shell(), style);
        dialog.setText(title);
        site.plan().file().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog;
    }
}
