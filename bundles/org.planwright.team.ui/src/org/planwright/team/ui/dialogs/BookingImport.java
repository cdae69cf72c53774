package org.planwright.team.ui.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.FileDialog;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.exchange.Destination;
import org.planwright.exchange.FileType;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.agenda.Members;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.plans.Waiting;

/**
 * Adds a file of Schedule Board or a calendar to the team. It says what that holds, and asks for whom where it names
 * nobody.
 */
public final class BookingImport extends FieldDialog {
    private final TeamSite team;
    private final Imported imported;

    private BookingImport(TeamSite team, Imported imported) {
        super(team.site().shell(), Messages.get("import.title"));
        this.team = team;
        this.imported = imported;
    }

    public static void run(TeamSite team) {
        FileDialog dialog = new FileDialog(team.site().shell(), SWT.OPEN);
        dialog.setText(Messages.get("import.title"));
        dialog.setFilterNames(Messages.get("import.filters").split("\\|"));
        dialog.setFilterExtensions(
                FileChoice.patterns(new FileType("", List.of("ics", "csv", "txt", "type", "dat"))), "*");
        FileChoice.lastFolder().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(file -> run(team, file));
    }

    public static void run(TeamSite team, Path file) {
        try {
            Waiting.on(monitor -> {
                        String format =
                                PlanFiles.isPlan(file) ? "" : Formats.of(file).id();
                        if (!format.startsWith("board-") && !format.equals("ics")) {
                            throw new PlanFileException(file, Messages.get("import.other"));
                        }
                        return Formats.read(
                                file,
                                new ReadOptions(
                                        format.equals("ics") ? "ics-bookings" : format,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        false,
                                        Destination.NEW_PLAN),
                                monitor);
                    })
                    .ifPresent(read -> new BookingImport(team, read).open());
        } catch (PlanFileException failure) {
            throw new Refusal(String.valueOf(failure.getMessage()), failure);
        }
    }

    @Override
    protected Runnable createFields(Fields fields) {
        fields.note(Stream.concat(
                        Stream.of(Messages.get("import.holds", imported.report().summary())),
                        imported.report().losses().stream())
                .collect(Collectors.joining("\n")));
        List<Row> newcomers = Members.under(imported.plan());
        if (newcomers.size() != 1) {
            return () -> accept("");
        }
        Combo member = fields.proposing(
                Messages.get("field.member"), team.agenda().members().stream().map(Row::getText));
        member.setText(team.selectedRows().stream()
                .filter(Members::is)
                .findFirst()
                .orElse(newcomers.get(0))
                .getText());
        return () -> accept(member.getText().strip());
    }

    /** On a copy, as a refused import has used up its source. */
    private void accept(String owner) {
        Plan source = EcoreUtil.copy(imported.plan());
        if (!owner.isEmpty()) {
            Members.under(source).get(0).setText(owner);
        }
        List<Schedule> first = Trees.allSchedules(source).stream().limit(1).toList();
        Importing.add(team.document(), source, null, team.dates());
        team.site()
                .selection()
                .set(first.stream().filter(team.document().index()::contains).toList());
    }
}
