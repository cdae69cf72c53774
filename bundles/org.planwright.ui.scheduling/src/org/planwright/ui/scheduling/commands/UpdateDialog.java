package org.planwright.ui.scheduling.commands;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Shifting;
import org.planwright.core.edit.StatusEdits;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.words.Names;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.scheduling.text.Messages;

/** Brings all tasks or the selected ones up to a status date, which becomes that of the plan in the same step. */
public final class UpdateDialog extends FieldDialog {
    private final DocumentSite site;
    private final boolean rescheduling;

    /** @param rescheduling whether work is moved, as opposed to progress being set */
    UpdateDialog(DocumentSite site, boolean rescheduling) {
        super(site.shell(), rescheduling ? Messages.get("update.reschedule") : Messages.get("update.asPlanned"));
        this.site = site;
        this.rescheduling = rescheduling;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        PlanDocument document = site.document();
        StatusDate present = StatusDate.of(document.plan(), site.today());
        fields.note(rescheduling ? Messages.get("update.rescheduleNote") : Messages.get("update.asPlannedNote"));
        DateField date = fields.date(Messages.get("project.statusDate"), site.dates());
        date.setDate(present.day());
        date.text().selectAll();
        Button onlySelected =
                fields.check(Messages.get("update.selected", selected().size()), false);
        onlySelected.setEnabled(!selected().isEmpty());
        return () -> {
            LocalDate day = Controls.read(date.text(), Messages.get("project.statusDate"), date::day);
            StatusDate chosen = day.equals(present.day()) ? present : new StatusDate(day, true);
            List<Schedule> tasks = onlySelected.getSelection() ? selected() : Trees.allSchedules(document.plan());
            if (rescheduling) {
                reschedule(site, tasks, chosen);
            } else {
                run(
                        document,
                        chosen,
                        Messages.get("update.asPlanned"),
                        () -> StatusEdits.updateAsPlanned(document, tasks, chosen));
            }
        };
    }

    private List<Schedule> selected() {
        return Shifting.itemsOf(site.selection().elements()).stream()
                .filter(Schedule.class::isInstance)
                .map(Schedule.class::cast)
                .toList();
    }

    /** Says what moved, and which tasks stay behind. */
    public static void reschedule(DocumentSite site, List<Schedule> tasks, StatusDate date) {
        List<Schedule> pinned = new ArrayList<>();
        List<Schedule> all = Trees.allSchedules(site.document().plan());
        List<Timing> before = all.stream().map(Schedule::getTiming).toList();
        run(
                site.document(),
                date,
                Messages.get("update.reschedule"),
                () -> pinned.addAll(StatusEdits.rescheduleUnfinished(site.document(), tasks, date)));
        List<String> news = new ArrayList<>();
        long moved = IntStream.range(0, all.size())
                .filter(i -> !all.get(i).getTiming().equals(before.get(i)))
                .count();
        if (moved > 0) {
            LocalDate end = all.stream()
                    .map(task -> task.getTiming().lastDay())
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            news.add(Messages.get("update.moved", moved, site.dates().day(end)));
        }
        if (!pinned.isEmpty()) {
            news.add(Messages.get("update.pinned", Names.of(pinned.get(0)), pinned.size() - 1));
        }
        if (!news.isEmpty()) {
            site.document().notice(String.join(" ", news));
        }
    }

    private static void run(PlanDocument document, StatusDate date, String label, Runnable edit) {
        long before = document.history().position();
        document.editExactly(label, () -> {
            if (date.over()) {
                document.plan().setStatusDate(date.day());
            }
            edit.run();
        });
        if (document.history().position() == before) {
            document.notice(Messages.get("update.nothing"));
        }
    }
}
