package org.planwright.ui.properties;

import java.util.List;
import java.util.Optional;
import org.planwright.core.edit.TypedValues;
import org.planwright.model.LabelPosition;
import org.planwright.model.PointShape;
import org.planwright.model.Schedule;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** How schedules look. */
public final class ShapeSection extends FieldSection<Schedule> {
    public ShapeSection() {
        super(Schedule.class);
    }

    @Override
    void addFields(Form<Schedule> fields) {
        fields.choice(
                Messages.get("field.kind"),
                List.of(false, true),
                point -> point ? Messages.get("kind.point") : Messages.get("kind.bar"),
                schedule -> schedule.getTiming().isPoint(),
                (schedule, point) -> {
                    if (point != schedule.getTiming().isPoint()) {
                        schedule.setTiming(TypedValues.withDays(schedule.getTiming(), point ? "0" : "1"));
                    }
                });
        fields.colour(Messages.get("field.colour"), schedule -> Optional.ofNullable(schedule.getFill()));
        fields.choice(
                Messages.get("field.shape"),
                PointShape.VALUES,
                Terms::of,
                Schedule::getPointShape,
                Schedule::setPointShape);
        fields.choice(
                Messages.get("field.label"),
                LabelPosition.VALUES,
                Terms::of,
                Schedule::getLabelPosition,
                Schedule::setLabelPosition);
    }
}
