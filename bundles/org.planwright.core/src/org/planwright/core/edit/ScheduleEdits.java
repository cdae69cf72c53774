package org.planwright.core.edit;

import java.util.Collection;
import org.eclipse.emf.ecore.EAttribute;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.EndMark;
import org.planwright.model.Favourite;
import org.planwright.model.PlanPackage;
import org.planwright.model.PointShape;
import org.planwright.model.Schedule;
import org.planwright.model.Shaped;
import org.planwright.model.SpanShape;
import org.planwright.model.values.Timing;

/** Changes the shape and the actual dates of schedules. */
public final class ScheduleEdits {
    private ScheduleEdits() {}

    /** A span turns into a point at its start. */
    public static void makePoints(PlanDocument document, Collection<Schedule> schedules, PointShape shape) {
        document.edit(
                Messages.get("change.shape", Names.of(schedules)),
                () -> schedules.forEach(schedule -> {
                    setPoint(schedule, true);
                    schedule.setPointShape(shape);
                }));
    }

    /** A point turns into a span of its day. */
    public static void makeSpans(
            PlanDocument document, Collection<Schedule> schedules, SpanShape shape, EndMark start, EndMark end) {
        document.edit(
                Messages.get("change.shape", Names.of(schedules)),
                () -> schedules.forEach(schedule -> {
                    setPoint(schedule, false);
                    schedule.setSpanShape(shape);
                    schedule.setStartMark(start);
                    schedule.setEndMark(end);
                }));
    }

    /** Within an edit. */
    public static void setPoint(Schedule schedule, boolean point) {
        if (point != schedule.getTiming().isPoint()) {
            schedule.setTiming(TypedValues.withDays(schedule.getTiming(), point ? "0" : "1"));
        }
    }

    public static void apply(PlanDocument document, Collection<Schedule> schedules, Favourite favourite) {
        document.edit(
                Messages.get("change.favourite", Names.quoted(favourite.getName()), Names.of(schedules)),
                () -> schedules.forEach(schedule -> {
                    setPoint(schedule, favourite.isPoint());
                    copyLook(favourite, schedule);
                }));
    }

    /** Copies what a favourite shape and a schedule have in common, in either direction. */
    public static void copyLook(Shaped from, Shaped to) {
        for (EAttribute attribute : PlanPackage.Literals.FAVOURITE.getEAllAttributes()) {
            String name = attribute.getName();
            if (!attribute.isID() && PlanPackage.Literals.SCHEDULE.getEStructuralFeature(name) != null) {
                to.eSet(
                        to.eClass().getEStructuralFeature(name),
                        from.eGet(from.eClass().getEStructuralFeature(name)));
            }
        }
    }

    /** Sets the actual dates to the planned ones. */
    public static void asPlanned(PlanDocument document, Collection<Schedule> schedules) {
        document.edit(
                Messages.get("change.asPlanned", Names.of(schedules)),
                () -> schedules.forEach(schedule -> {
                    Timing timing = schedule.getTiming();
                    Timing actual = timing.timed() ? timing : Timing.days(timing.firstDay(), timing.lastDay());
                    schedule.setActualStart(actual.start());
                    schedule.setActualEnd(actual.finish());
                }));
    }
}
