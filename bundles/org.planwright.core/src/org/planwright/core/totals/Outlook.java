package org.planwright.core.totals;

import java.time.LocalDate;
import java.util.List;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Trees;
import org.planwright.core.scheduling.Timetable;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/**
 * What needs attention in a plan on a day.
 *
 * @param brokenLinks the dependencies that do not hold, each after those that it waits for
 * @param tracked the schedules with a deadline or the like, in chart order
 * @param late those that are behind at the status date, in chart order
 */
public record Outlook(List<Link> brokenLinks, List<Due> tracked, List<Schedule> late) {
    public static final Outlook NONE = new Outlook(List.of(), List.of(), List.of());

    /** The timetable may be a little older than the plan. */
    public static Outlook of(Plan plan, ElementIndex index, Timetable timetable, LocalDate today) {
        return new Outlook(
                timetable.violated().stream()
                        .flatMap(id -> index.find(id, Link.class).stream())
                        .toList(),
                Trees.allSchedules(plan).stream()
                        .filter(Due::isTracked)
                        .map(schedule -> new Due(schedule, today))
                        .toList(),
                StatusDate.isFollowedIn(plan) ? StatusDate.of(plan, today).late(plan) : List.of());
    }

    public List<Due> missed() {
        return tracked.stream().filter(Due::isMissed).toList();
    }

    public int problems() {
        return brokenLinks.size() + missed().size() + late.size();
    }
}
