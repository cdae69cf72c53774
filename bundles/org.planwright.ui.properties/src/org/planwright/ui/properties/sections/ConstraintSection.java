package org.planwright.ui.properties.sections;

import org.planwright.model.Schedule;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** What keeps schedules from going where their links would put them. */
public final class ConstraintSection extends FieldSection<Schedule> {
    public ConstraintSection() {
        super(Schedule.class);
    }

    @Override
    protected void addFields(Form<Schedule> fields) {
        ActualSection.addTime(
                fields,
                dates(),
                Property.optional(Messages.get("field.notBefore"), Schedule::getNotBefore, Schedule::setNotBefore),
                false);
        fields.tick(new Property<>(Messages.get("field.pinned"), Schedule::isPinned, Schedule::setPinned));
    }
}
