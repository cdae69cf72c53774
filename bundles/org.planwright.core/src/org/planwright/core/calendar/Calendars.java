package org.planwright.core.calendar;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.model.Element;
import org.planwright.model.HolidayRule;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.WorkCalendar;

/** The calendars of a plan as they were at one time. */
public final class Calendars {
    private final WorkingTime own;
    private final Map<String, WorkingTime> others = new HashMap<>();

    public Calendars(Plan plan) {
        own = new WorkingTime(CalendarRules.of(plan));
        plan.getCalendars()
                .forEach(each ->
                        others.put(each.getId(), new WorkingTime(own.rules().under(each))));
    }

    /** Whether a change of this feature changes a calendar. Which one a row uses does not. */
    public static boolean dependOn(EStructuralFeature feature, Element owner) {
        return owner instanceof HolidayRule
                || owner instanceof WorkCalendar
                || feature.getEContainingClass() == PlanPackage.Literals.WORKED
                || feature == PlanPackage.Literals.PLAN__FILE_HOLIDAYS
                || feature == PlanPackage.Literals.PLAN__CALENDARS;
    }

    public WorkingTime ofPlan() {
        return own;
    }

    /** Null is that of the plan. */
    public WorkingTime of(@Nullable WorkCalendar calendar) {
        return calendar == null ? own : others.getOrDefault(calendar.getId(), own);
    }

    /** That of the nearest row, from the element up, that has chosen one. */
    public WorkingTime at(Linkable element) {
        return at(element, Row::getCalendar);
    }

    public WorkingTime at(Linkable element, Function<Row, @Nullable WorkCalendar> choice) {
        for (EObject each = element; each != null && !others.isEmpty(); each = each.eContainer()) {
            WorkCalendar chosen = each instanceof Row row ? choice.apply(row) : null;
            if (chosen != null) {
                return of(chosen);
            }
        }
        return own;
    }
}
