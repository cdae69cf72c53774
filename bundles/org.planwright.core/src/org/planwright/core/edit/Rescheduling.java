package org.planwright.core.edit;

import java.util.Collection;
import java.util.List;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.Downstream;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Task;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Link;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Moves schedules to where their dependencies want them, when the user asks. */
public final class Rescheduling {
    private Rescheduling() {}

    /** Every schedule that has a predecessor goes as early as its links allow. */
    public static void all(PlanDocument document) {
        Network network = Network.of(document.plan(), document.calendars());
        document.edit(Messages.get("change.reschedule"), () -> land(document, Timetable.earliest(network)));
    }

    /** Makes links hold by moving what follows them later, and nothing earlier. */
    public static void mend(PlanDocument document, Collection<Link> links) {
        Network network = new Downstream(
                        new Dependencies(document.index()::links),
                        document.calendars(),
                        each -> Task.of(each, document.calendars()))
                .from(
                        links.stream()
                                .map(link -> Dependencies.End.entry(link.getTarget()))
                                .toList(),
                        Integer.MAX_VALUE);
        Timetable pushed = Timetable.pushed(network);
        if (!links.isEmpty() && links.stream().map(Link::getId).allMatch(pushed.violated()::contains)) {
            throw new Refusal(
                    Messages.get("edit.stays", Names.of(links.iterator().next().getTarget())));
        }
        document.edit(
                Messages.get(
                        "change.mend",
                        Names.of(links.stream().map(Link::getTarget).distinct().toList())),
                () -> land(document, pushed));
    }

    /**
     * Within an edit: puts a new task where its new links want it. They are given, because the index does not have them
     * yet. It moves even if it has progress, and in a plan that is scheduled by hand.
     */
    public static void follow(PlanDocument document, Schedule task, List<Link> links) {
        if (!links.isEmpty() && !task.isPinned()) {
            Calendars calendars = task.eContainer() instanceof Row row && row.getCalendar() != null
                    ? new Calendars(document.plan())
                    : document.calendars();
            Network network = new Downstream(
                            new Dependencies(end ->
                                    end == task ? links : document.index().links(end)),
                            calendars,
                            each -> each == task
                                    ? new Task(
                                            task,
                                            task.getTiming(),
                                            calendars.at(task),
                                            false,
                                            task.getNotBefore(),
                                            null)
                                    : Task.of(each, calendars).asFixed())
                    .from(List.of(Dependencies.End.entry(task)), 1);
            Timetable.earliest(network).of(task).ifPresent(entry -> task.setTiming(entry.timing()));
        }
    }

    static void land(PlanDocument document, Timetable timetable) {
        timetable.entries().forEach((id, entry) -> {
            Schedule schedule = (Schedule) document.index().require(id);
            if (!schedule.getTiming().equals(entry.timing())) {
                schedule.setTiming(entry.timing());
            }
        });
    }

    /** Turning it on reschedules the plan, in the same step. */
    public static void setAutomatic(PlanDocument document, boolean automatic) {
        document.edit(
                automatic ? Messages.get("change.automatic") : Messages.get("change.manual"),
                () -> document.plan().setAutomatic(automatic));
    }

    public static void pin(PlanDocument document, Collection<Schedule> schedules, boolean pinned) {
        document.edit(
                pinned
                        ? Messages.get("change.pin", Names.of(schedules))
                        : Messages.get("change.unpin", Names.of(schedules)),
                () -> schedules.forEach(schedule -> schedule.setPinned(pinned)));
    }
}
