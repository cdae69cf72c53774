package org.planwright.ui.properties.sections;

import org.planwright.core.document.Limits;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.model.Schedule;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.LookFields;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** How schedules look. */
public final class ShapeSection extends FieldSection<Schedule> {
    public ShapeSection() {
        super(Schedule.class);
    }

    @Override
    protected void addFields(Form<Schedule> fields) {
        LookFields.addShape(
                fields,
                schedule -> schedule.getTiming().isPoint(),
                ScheduleEdits::setPoint,
                Schedule::getPointShape,
                Schedule::setPointShape);
        fields.colour(Property.optional(Messages.get("field.fill"), Schedule::getFill, Schedule::setFill));
        LookFields.addBorder(fields);
        fields.text(
                        Property.optional(Messages.get("field.offset"), Schedule::getOffset, Schedule::setOffset),
                        Notation.number(0, Limits.LARGEST_PIXELS).orEmpty())
                .hint(Messages.get("hint.offset"));
        LookFields.addLabel(fields, Schedule::getLabelPosition, Schedule::setLabelPosition);
    }
}
