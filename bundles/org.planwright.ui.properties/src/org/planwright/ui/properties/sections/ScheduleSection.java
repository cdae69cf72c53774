package org.planwright.ui.properties.sections;

import java.util.function.Consumer;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** The text, dates and progress of schedules. */
public final class ScheduleSection extends FieldSection<Schedule> {
    public ScheduleSection() {
        super(Schedule.class);
    }

    @Override
    void addFields(Form<Schedule> fields) {
        DateText dates = dates();
        Retiming retiming = new Retiming(site(), fields);
        fields.caption(new Property<>(Messages.get("field.text"), Schedule::getText, Schedule::setText));
        fields.date(
                Messages.get("field.start"),
                dates,
                Schedule::getTiming,
                dates::start,
                retiming.of(
                        Messages.get("field.start"),
                        (timing, text) -> TypedValues.withStart(timing, dates.parse(text, timing.firstDay()))));
        fields.date(
                Messages.get("field.end"),
                dates,
                Schedule::getTiming,
                timing -> timing.isPoint() ? "" : dates.end(timing),
                retiming.of(
                        Messages.get("field.end"),
                        (timing, text) -> text.isBlank()
                                ? TypedValues.withDays(timing, "0")
                                : TypedValues.withEnd(timing, dates.parse(text, timing.lastDay()))));
        fields.text(
                Messages.get("field.days"),
                Schedule::getTiming,
                timing -> Long.toString(timing.dayCount()),
                retiming.of(Messages.get("field.days"), TypedValues::withDays));
        fields.tick(new Property<>(
                Messages.get("field.wholeDays"),
                schedule -> !schedule.getTiming().timed(),
                (schedule, whole) -> schedule.setTiming(withWholeDays(schedule.getTiming(), whole))));
        ActualSection.addProgress(fields);
        ActualSection.addTime(
                fields,
                dates,
                Property.optional(Messages.get("field.deadline"), Schedule::getDeadline, Schedule::setDeadline),
                true);
        Consumer<String> line = fields.remark();
        Authors authors = new Authors(site(), line);
        fields.onRefresh(authors::show);
    }

    private static Timing withWholeDays(Timing timing, boolean whole) {
        if (whole != timing.timed()) {
            return timing;
        } else if (!whole) {
            return new Timing(timing.start(), timing.end(), true);
        }
        return timing.isPoint() ? Timing.point(timing.firstDay()) : Timing.days(timing.firstDay(), timing.lastDay());
    }
}
