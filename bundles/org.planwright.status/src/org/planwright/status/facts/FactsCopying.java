package org.planwright.status.facts;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DurationText;
import org.planwright.core.text.NumberText;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.Completion;
import org.planwright.core.totals.OwnerColumn;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.totals.Variance;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Takes the {@link PlanFacts} of a plan piece by piece. It is void once the plan has changed. */
public final class FactsCopying {
    private final Plan plan;
    private final Calendars calendars;
    private final StatusDate date;
    private final @Nullable Baseline baseline;
    private final DurationText durations = new DurationText(new NumberText(Locale.getDefault(Locale.Category.FORMAT)));
    private final Optional<Column> owners;
    private final Iterator<Row> rows;
    private final Map<Row, Integer> places = new IdentityHashMap<>();
    private final List<PlanFacts.Phase> phases = new ArrayList<>();
    private final List<TaskFacts> tasks = new ArrayList<>();

    public FactsCopying(Plan plan, Calendars calendars, StatusDate date, @Nullable Baseline baseline) {
        this.plan = plan;
        this.calendars = calendars;
        this.date = date;
        this.baseline = baseline;
        owners = OwnerColumn.of(plan);
        rows = Trees.allRows(plan).iterator();
        List<Row> level = plan.getRows();
        while (level.size() == 1 && level.get(0).getRows().stream().anyMatch(Rows::isParent)) {
            level = level.get(0).getRows();
        }
        for (Row row : level) {
            if (Rows.isParent(row)) {
                places.put(row, phases.size());
                phases.add(new PlanFacts.Phase(row.getId(), row.getText()));
            }
        }
    }

    /** Takes so many more rows. The facts come with the last. */
    public Optional<PlanFacts> advance(int most) {
        for (int done = 0; done < most && rows.hasNext(); done++) {
            Row row = rows.next();
            if (Rows.holdsWork(row)) {
                row.getSchedules().forEach(schedule -> tasks.add(facts(row, schedule)));
            }
        }
        return rows.hasNext()
                ? Optional.empty()
                : Optional.of(new PlanFacts(
                        plan.getTitle(),
                        date,
                        calendars.ofPlan(),
                        phases,
                        tasks,
                        Optional.ofNullable(baseline).map(this::kept)));
    }

    public PlanFacts finish() {
        return advance(Integer.MAX_VALUE).orElseThrow();
    }

    private TaskFacts facts(Row row, Schedule schedule) {
        List<String> path = new ArrayList<>(4);
        int phase = -1;
        for (Row above : Trees.path(row)) {
            path.add(above.getText());
            phase = places.getOrDefault(above, phase);
        }
        if (!Rows.isTask(schedule) && !schedule.getText().isEmpty()) {
            path.add(schedule.getText());
        }
        WorkingTime calendar = calendars.at(row);
        return new TaskFacts(
                schedule.getId(),
                path,
                phase,
                schedule.getTiming(),
                Variance.dates(schedule, baseline).map(BaselineDates::getTiming),
                calendar,
                durations.show(schedule, calendar),
                owners.flatMap(column -> Cells.find(row, column))
                        .map(Cell::getValue)
                        .orElse(""),
                Completion.of(schedule, plan, calendar),
                date.plannedPercent(schedule, calendar),
                date.lateness(schedule, plan));
    }

    /** A task may have come back from a conflict or from the history. */
    private PlanFacts.Kept kept(Baseline kept) {
        Set<String> present = kept.getDropped().isEmpty()
                ? Set.of()
                : tasks.stream()
                        .map(task -> Ids.ofDropped(Ids.derived(task.id(), kept.getId())))
                        .collect(Collectors.toSet());
        return new PlanFacts.Kept(
                kept.getName(),
                kept.getDropped().stream()
                        .filter(task -> !present.contains(task.getId()))
                        .map(task -> new PlanFacts.Dropped(task.getName(), task.getTiming()))
                        .toList());
    }
}
