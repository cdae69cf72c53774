package org.planwright.core.totals;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Slot;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/**
 * The span of each parent row: from the first start to the last end of its descendants' spans. Points and its own
 * schedules do not count. Spans are worked out when asked for, and kept until a change reaches them. Progress rolls up
 * here too.
 */
public final class Summaries implements PlanListener {
    private final Map<Row, Optional<Timing>> known = new IdentityHashMap<>();
    private final Map<Row, Optional<Timing>> extents = new IdentityHashMap<>();
    private final Map<Row, Map<Baseline, Optional<Timing>>> inBaselines = new IdentityHashMap<>();

    private final Map<Column, RollUp<ColumnSum>> columnSums = new IdentityHashMap<>();
    private @Nullable RollUp<Completion> progress;

    /** Of the numbers in a row and all under it, or in the plan. Empty where there are none. */
    public Optional<BigDecimal> sum(Column column, Element parent) {
        return columnSums
                .computeIfAbsent(column, key -> new RollUp<>(ColumnSum.NONE, row -> ColumnSum.of(row, column)))
                .of(parent)
                .total();
    }

    /** Of a row with all under it, or of the plan. */
    public Completion progress(PlanDocument document, Element parent) {
        RollUp<Completion> sums = progress;
        if (sums == null) {
            sums = new RollUp<>(
                    Completion.NONE,
                    row -> Completion.of(
                            row, document.plan(), document.calendars().at(row)));
            progress = sums;
        }
        return sums.of(parent);
    }

    /** Whether the row shows its summary in place of its own schedules. */
    public static boolean isShown(Row row) {
        return row.isSummary() && Rows.isParent(row);
    }

    public Optional<Timing> span(Row row) {
        if (!Rows.isParent(row)) {
            return Optional.empty();
        }
        Optional<Timing> span = known.get(row);
        if (span == null) {
            span = compute(row);
            known.put(row, span);
        }
        return span;
    }

    private Optional<Timing> compute(Row row) {
        Timing all = null;
        for (Row child : row.getRows()) {
            for (Schedule schedule : child.getSchedules()) {
                if (!schedule.getTiming().isPoint()) {
                    all = union(all, schedule.getTiming());
                }
            }
            Optional<Timing> below = span(child);
            if (below.isPresent()) {
                all = union(all, below.get());
            }
        }
        return Optional.ofNullable(all);
    }

    /** The span that the row has in a baseline. */
    public Optional<Timing> span(Row row, @Nullable Baseline baseline) {
        return baseline == null
                ? Optional.empty()
                : inBaselines
                        .computeIfAbsent(row, key -> new HashMap<>())
                        .computeIfAbsent(
                                baseline,
                                key -> Dependencies.under(row)
                                        .flatMap(schedule -> Variance.dates(schedule, baseline).stream())
                                        .map(BaselineDates::getTiming)
                                        .filter(timing -> !timing.isPoint())
                                        .reduce(Summaries::union));
    }

    /** From the first to the last of all schedules in and under the row, points included. */
    public Optional<Timing> extent(Row row) {
        Optional<Timing> extent = extents.get(row);
        if (extent == null) {
            Stream<Timing> below = Rows.isParent(row)
                    ? row.getRows().stream().flatMap(child -> extent(child).stream())
                    : Stream.empty();
            extent = Stream.concat(row.getSchedules().stream().map(Schedule::getTiming), below)
                    .map(timing -> Timing.days(timing.firstDay(), timing.lastDay()))
                    .reduce(Summaries::union);
            if (Rows.isParent(row)) {
                extents.put(row, extent);
            }
        }
        return extent;
    }

    /** The least span that covers both. */
    public static Timing union(@Nullable Timing first, Timing second) {
        if (first == null) {
            return second;
        }
        boolean earlier = second.start().isBefore(first.start());
        boolean later = second.finish().isAfter(first.finish());
        if (!earlier && !later) {
            return first;
        }
        return new Timing(earlier ? second.start() : first.start(), later ? second.finish() : first.finish(), false);
    }

    /** The period that holds every schedule and memo of the plan. It walks the whole plan. */
    public static Optional<Timing> period(Plan plan) {
        return Optional.ofNullable(period(plan.getRows(), null));
    }

    private static @Nullable Timing period(List<Row> rows, @Nullable Timing soFar) {
        Timing all = soFar;
        for (Row row : rows) {
            for (Schedule schedule : row.getSchedules()) {
                all = union(all, schedule.getTiming());
            }
            if (row.eIsSet(PlanPackage.Literals.ROW__MEMOS)) {
                for (Memo memo : row.getMemos()) {
                    all = union(all, memo.getTiming());
                }
            }
            if (Rows.isParent(row)) {
                all = period(row.getRows(), all);
            }
        }
        return all;
    }

    @Override
    public void changed(Delta delta) {
        followProgress(delta);
        columnSums.keySet().removeIf(column -> column.eContainer() == null || !Cells.isSummed(column));
        columnSums.values().forEach(sums -> sums.changed(delta));
        if (known.isEmpty() && extents.isEmpty() && inBaselines.isEmpty()) {
            return;
        }
        for (Element element : delta.deleted()) {
            if (element instanceof Row row) {
                forget(row);
            }
        }
        for (Slot slot : delta.touched()) {
            for (EObject each = slot.owner(); each != null; each = each.eContainer()) {
                if (each instanceof Row row) {
                    forget(row);
                }
            }
        }
    }

    private void followProgress(Delta delta) {
        RollUp<Completion> sums = progress;
        if (sums == null) {
            return;
        }
        if (delta.touches(Set.of(PlanPackage.Literals.ROW__CALENDAR, PlanPackage.Literals.PLAN__PROJECT_START))
                || delta.touched().stream().anyMatch(slot -> Calendars.dependOn(slot.feature(), slot.owner()))) {
            progress = null;
        } else {
            sums.changed(delta);
        }
    }

    private void forget(Row row) {
        known.remove(row);
        extents.remove(row);
        inBaselines.remove(row);
    }
}
