package org.planwright.status.changes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.planwright.model.values.Timing;
import org.planwright.sheets.reports.Report;
import org.planwright.sheets.reports.Report.Value;
import org.planwright.status.text.Messages;

/** A comparison as a report. Its first line is the end of the plan, and the changes follow in their order. */
public final class ChangeTable {
    private ChangeTable() {}

    public static Report of(PlanChanges comparison, LocalDate today) {
        List<List<Value>> lines = new ArrayList<>();
        lines.add(line("", comparison.end(), false));
        comparison.changes().forEach(change -> lines.add(line(kind(change), change, true)));
        return new Report(
                comparison.title(),
                Timing.point(today),
                List.of(
                        Messages.get("changes.kind"),
                        Messages.get("field.task"),
                        Messages.get("changes.oldStart"),
                        Messages.get("changes.newStart"),
                        Messages.get("changes.oldEnd"),
                        Messages.get("changes.newEnd"),
                        Messages.get("changes.shift"),
                        Messages.get("changes.others")),
                lines,
                Set.of(0));
    }

    private static String kind(TaskChange change) {
        return switch (change.kind()) {
            case ADDED -> Messages.get("changes.added");
            case REMOVED -> Messages.get("changes.removed");
            case MOVED -> Messages.get("changes.moved");
            case CHANGED -> Messages.get("changes.changed");
        };
    }

    private static List<Value> line(String kind, TaskChange change, boolean withStart) {
        return List.of(
                Value.of(kind),
                Value.of(change.name()),
                day(change.before().filter(any -> withStart).map(Timing::firstDay)),
                day(change.after().filter(any -> withStart).map(Timing::firstDay)),
                day(change.before().map(Timing::lastDay)),
                day(change.after().map(Timing::lastDay)),
                change.before().isPresent() && change.after().isPresent() || !withStart
                        ? Value.of(change.shift().doubleValue())
                        : Value.EMPTY,
                Value.of(String.join("; ", change.others())));
    }

    private static Value day(Optional<LocalDate> day) {
        return day.map(Value::of).orElse(Value.EMPTY);
    }
}
