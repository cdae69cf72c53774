package org.planwright.core.document;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.Dependencies.End;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.SuccessorMoves;
import org.planwright.core.scheduling.Task;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Timing;

/**
 * Adds to a transaction of an automatic plan the moves that follow from it. They reach only what follows the change.
 */
final class AutomaticMoves {
    private static final Set<EStructuralFeature> DECIDING = Set.of(
            PlanPackage.Literals.ITEM__TIMING,
            PlanPackage.Literals.SCHEDULE__PINNED,
            PlanPackage.Literals.SCHEDULE__NOT_BEFORE,
            PlanPackage.Literals.LINK__SOURCE,
            PlanPackage.Literals.LINK__TARGET,
            PlanPackage.Literals.LINK__TYPE,
            PlanPackage.Literals.LINK__LAG);

    private final Plan plan;
    private final ElementIndex index;
    private final Journal journal;
    private final Set<End> seeds = new LinkedHashSet<>();
    private final Map<Schedule, SuccessorMoves.Retiming> retimed = new LinkedHashMap<>();

    /** The index must have the state after the transaction. */
    AutomaticMoves(Plan plan, ElementIndex index, Journal journal) {
        this.plan = plan;
        this.index = index;
        this.journal = journal;
    }

    /** @param arrivedOrLeft the elements that are new, deleted or in another place */
    void make(Calendars before, Set<Element> created, List<Element> arrivedOrLeft) {
        arrivedOrLeft.forEach(this::sow);
        journal.touchedLists().stream()
                .filter(slot -> slot.feature() == PlanPackage.Literals.ROW__ROWS
                        || slot.feature() == PlanPackage.Literals.ROW__SCHEDULES)
                .filter(slot -> index.contains(slot.owner()))
                .forEach(slot -> seeds.add(End.exit((Row) slot.owner())));
        journal.touchedFields().stream()
                .filter(slot -> DECIDING.contains(slot.feature()) && isChanged(slot))
                .forEach(this::sowField);

        boolean recounted = Stream.concat(journal.touchedFields().stream(), journal.touchedLists().stream())
                .anyMatch(slot -> Calendars.dependOn(slot.feature(), slot.owner())
                        || slot.feature() == PlanPackage.Literals.ROW__CALENDAR);

        Calendars now = recounted ? new Calendars(plan) : before;
        SuccessorMoves moves = new SuccessorMoves(new Dependencies(index::links), now, retimed);
        if (recounted || isChanged(new Slot(plan, PlanPackage.Literals.PLAN__AUTOMATIC))) {
            // Dates that were given in this transaction are meant in the new calendar already.
            moves.land(Network.of(
                    plan,
                    now,
                    schedule -> retimed.containsKey(schedule) || created.contains(schedule)
                            ? moves.task(schedule)
                            : keepingLength(moves.task(schedule), before)));
        } else if (!seeds.isEmpty() || !retimed.isEmpty()) {
            moves.land(moves.downstream(seeds, Integer.MAX_VALUE));
        }
    }

    private boolean isChanged(Slot slot) {
        return !Objects.equals(
                journal.contentBefore(slot.owner(), slot.feature()),
                slot.owner().eGet(slot.feature()));
    }

    private void sowField(Slot slot) {
        if (slot.feature() == PlanPackage.Literals.ITEM__TIMING
                && slot.owner() instanceof Schedule schedule
                && index.contains(schedule)
                && counts(schedule)
                && journal.contentBefore(schedule, slot.feature()) instanceof Timing old) {
            // Moving it could mend what is to be refused.
            AttributeLimits.checkAll(schedule);
            Invariants.checkItem(schedule);
            retimed.put(schedule, new SuccessorMoves.Retiming(old, schedule.getTiming()));
        } else {
            sow(slot.owner());
        }
    }

    private void sow(Element element) {
        if (element instanceof Link link) {
            Stream.of(link.getTarget(), journal.contentBefore(link, PlanPackage.Literals.LINK__TARGET))
                    .filter(target ->
                            (target instanceof Row || target instanceof Schedule) && index.contains((Element) target))
                    .forEach(target -> seeds.add(End.entry((Linkable) target)));
        } else if (element instanceof Schedule schedule && index.contains(schedule) && counts(schedule)) {
            AttributeLimits.checkAll(schedule);
            Invariants.checkItem(schedule);
            seeds.add(End.entry(schedule));
        } else if (element instanceof Row row && index.contains(row)) {
            seeds.add(End.entry(row));
            row.getSchedules().forEach(this::sow);
        }
    }

    /** A new holiday makes a span end later, and not hold less work. */
    private Task keepingLength(Task task, Calendars before) {
        long length = before.at(task.schedule(), row ->
                        (WorkCalendar) journal.contentBefore(row, PlanPackage.Literals.ROW__CALENDAR))
                .length(task.timing());
        return length == 0 || length == task.calendar().length(task.timing())
                ? task
                : new Task(task.schedule(), task.timing(), task.calendar(), task.fixed(), task.notBefore(), length);
    }

    private boolean counts(Schedule schedule) {
        return Rows.holdsWork((Row) schedule.eContainer())
                || !index.links(schedule).isEmpty();
    }
}
