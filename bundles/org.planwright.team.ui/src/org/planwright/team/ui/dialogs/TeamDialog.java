package org.planwright.team.ui.dialogs;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.model.Row;
import org.planwright.team.bookings.FreeTime;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.text.Terms;

/** A dialog whose fields give a result as they are typed, which a line under them shows. */
abstract class TeamDialog extends FieldDialog {
    final TeamSite team;

    private @Nullable Label result;

    TeamDialog(Shell parent, TeamSite team, String title) {
        super(parent, title);
        this.team = team;
    }

    /** What the fields come to. A {@link Refusal} is shown in its place. */
    abstract String outcome();

    abstract String okLabel();

    /** A button beside those that end the dialog. */
    record ThirdButton(String label, Runnable action) {}

    Optional<ThirdButton> thirdButton() {
        return Optional.empty();
    }

    /** Call it after the last field. */
    final Label addResult(Fields fields, int lines) {
        Label label = fields.note("");
        ((GridData) label.getLayoutData()).heightHint = convertHeightInCharsToPixels(lines) + 4;
        ((GridData) label.getLayoutData()).widthHint = 480;
        result = label;
        watch(fields.grid());
        update();
        return label;
    }

    private void watch(Control control) {
        if (control instanceof Text || control instanceof Spinner) {
            control.addListener(SWT.Modify, event -> update());
        } else if (control instanceof Combo || control instanceof Button || control instanceof Table) {
            control.addListener(SWT.Selection, event -> update());
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(this::watch);
        }
    }

    final void update() {
        String text;
        try {
            text = outcome();
        } catch (Refusal refusal) {
            text = String.valueOf(refusal.getMessage());
        }
        Objects.requireNonNull(result).setText(Terms.literal(text));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        thirdButton()
                .ifPresent(third -> createButton(parent, IDialogConstants.CLIENT_ID, third.label(), false)
                        .addListener(SWT.Selection, event -> third.action().run()));
        createButton(parent, IDialogConstants.OK_ID, okLabel(), true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    /** Short enough for a list. */
    static String brief(String name) {
        return TextFit.head(TextFit.oneLine(name), 60);
    }

    /** A day, perhaps with a time. */
    final Supplier<LocalDateTime> earliest(Fields fields, LocalDateTime first) {
        DateField field = fields.date(Messages.get("slot.earliest"), team.dates());
        field.text().setText(team.dates().start(first));
        return () -> team.dates().parse(field.text().getText()).asStart();
    }

    final Supplier<FreeTime> window(Fields fields) {
        Text text = fields.text(Messages.get("slot.window"), "");
        text.setMessage(Messages.get("slot.workingHours"));
        return () -> new FreeTime(team.agenda(), CalendarEdits.hours(text.getText()));
    }

    /** A list of all members to tick. */
    final Supplier<List<Row>> members(Fields fields, List<Row> first) {
        List<Row> all = team.agenda().members();
        TableList<Row> list = new TableList<>(fields.line(Messages.get("field.members"), 1), SWT.BORDER | SWT.CHECK);
        Table table = list.table();
        int height = Math.min(6, all.size()) * convertHeightInCharsToPixels(3) / 2 + 6;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, height)
                .applyTo(table);
        list.label(row -> brief(row.getText()));
        list.dress((item, row) -> item.setChecked(first.contains(row)));
        list.show(all);
        first.stream().findFirst().map(all::indexOf).filter(index -> index >= 6).ifPresent(table::setTopIndex);
        return () -> Optional.of(IntStream.range(0, all.size())
                        .filter(i -> table.getItem(i).getChecked())
                        .mapToObj(all::get)
                        .toList())
                .filter(ticked -> !ticked.isEmpty())
                .orElseThrow(() -> new Refusal(Messages.get("booking.nobody")));
    }
}
