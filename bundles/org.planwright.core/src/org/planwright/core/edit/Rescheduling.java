package org.planwright.core.edit;

import java.math.BigDecimal;
import java.util.Collection;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.Downstream;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Task;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Link;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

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

    private static void land(PlanDocument document, Timetable timetable) {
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

    /** Keeps the start, if that is in working time. Zero days make a point, and part of a day a timed span. */
    public static Timing withWorkingDays(Timing timing, WorkingTime calendar, String text, NumberText numbers) {
        BigDecimal days = numbers.parse(text);
        if (days.signum() < 0 || days.compareTo(BigDecimal.valueOf(Shifting.MOST_DAYS)) > 0) {
            throw new Refusal(Messages.get("typed.workingDays", Names.quoted(text), Shifting.MOST_DAYS));
        } else if (days.signum() == 0) {
            return TypedValues.withDays(timing, "0");
        }
        WorkingTimeAxis axis = calendar.days();
        long from = axis.at(calendar.start(timing));
        long length = Math.round(days.doubleValue() * WorkingTimeAxis.DAY);
        if (!timing.timed() && length % WorkingTimeAxis.DAY == 0) {
            return calendar.span(timing, from, from + length);
        }
        long start = axis.start(from);
        return new Timing(Minutes.time(start), Minutes.time(Math.max(start + 1, axis.end(from + length))), true);
    }
}
