package org.planwright.ui.properties.sections;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.core.document.Limits;
import org.planwright.core.text.DateText;
import org.planwright.model.Schedule;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** When schedules are due, how much they matter, and when they were done. */
public final class DueSection extends FieldSection<Schedule> {
    public DueSection() {
        super(Schedule.class);
    }

    @Override
    protected void addFields(Form<Schedule> fields) {
        addDeadline(fields, dates());
        fields.day(
                Property.optional(Messages.get("field.reminder"), Schedule::getReminder, Schedule::setReminder),
                dates());
        fields.choice(
                Property.optional(Messages.get("field.priority"), Schedule::getPriority, Schedule::setPriority),
                Stream.concat(
                                Stream.of(Optional.<Integer>empty()),
                                IntStream.rangeClosed(1, Limits.LOWEST_PRIORITY).mapToObj(Optional::of))
                        .toList(),
                priority -> Messages.get("field.priorityName", priority.orElse(0)));
        fields.tick(new Property<>(Messages.get("field.urgent"), Schedule::isUrgent, Schedule::setUrgent));
        fields.day(
                Property.optional(Messages.get("field.completed"), Schedule::getCompleted, Schedule::setCompleted),
                dates());
    }

    static void addDeadline(Form<Schedule> fields, DateText dates) {
        ActualSection.addTime(
                fields,
                dates,
                Property.optional(Messages.get("field.deadline"), Schedule::getDeadline, Schedule::setDeadline),
                true);
    }
}
