package org.planwright.team.ui.dialogs;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridLayoutFactory;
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
import org.eclipse.swt.widgets.TableItem;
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
    final Label addResult(Composite grid, int lines) {
        Label label = note(grid, "");
        ((GridData) label.getLayoutData()).heightHint = convertHeightInCharsToPixels(lines) + 4;
        ((GridData) label.getLayoutData()).widthHint = 480;
        result = label;
        watch(grid);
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

    static Text text(Composite grid, String name, String first) {
        Text text = field(grid, name, parent -> new Text(parent, SWT.BORDER));
        text.setText(first);
        return text;
    }

    static Combo choice(Composite grid, String name, Stream<String> entries) {
        Combo combo = field(grid, name, parent -> new Combo(parent, SWT.READ_ONLY));
        entries.map(entry -> TextFit.head(TextFit.oneLine(entry), 60)).forEach(combo::add);
        combo.select(0);
        return combo;
    }

    /** For several controls side by side. */
    static Composite line(Composite grid, String name, int count) {
        Composite line = field(grid, name, parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(count).spacing(8, 0).applyTo(line);
        return line;
    }

    static Button tick(Composite parent, String text) {
        Button button = new Button(parent, SWT.CHECK);
        button.setText(text);
        return button;
    }

    /** A day, perhaps with a time. */
    final Supplier<LocalDateTime> earliest(Composite grid, LocalDateTime first) {
        DateField field = field(grid, Messages.get("slot.earliest"), parent -> new DateField(parent, team.dates()));
        field.text().setText(team.dates().start(first));
        return () -> team.dates().parse(field.text().getText()).asStart();
    }

    final Supplier<FreeTime> window(Composite grid) {
        Text text = text(grid, Messages.get("slot.window"), "");
        text.setMessage(Messages.get("slot.workingHours"));
        return () -> new FreeTime(team.agenda(), CalendarEdits.hours(text.getText()));
    }

    /** A list of all members to tick. */
    final Supplier<List<Row>> members(Composite grid, List<Row> first) {
        List<Row> all = team.agenda().members();
        Table table = field(grid, Messages.get("field.members"), parent -> new Table(parent, SWT.BORDER | SWT.CHECK));
        ((GridData) table.getLayoutData()).heightHint =
                Math.min(6, all.size()) * convertHeightInCharsToPixels(3) / 2 + 6;
        for (Row row : all) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(TextFit.head(TextFit.oneLine(row.getText()), 60));
            item.setChecked(first.contains(row));
        }
        first.stream().findFirst().map(all::indexOf).filter(index -> index >= 6).ifPresent(table::setTopIndex);
        return () -> Optional.of(IntStream.range(0, all.size())
                        .filter(i -> table.getItem(i).getChecked())
                        .mapToObj(all::get)
                        .toList())
                .filter(ticked -> !ticked.isEmpty())
                .orElseThrow(() -> new Refusal(Messages.get("booking.nobody")));
    }
}
