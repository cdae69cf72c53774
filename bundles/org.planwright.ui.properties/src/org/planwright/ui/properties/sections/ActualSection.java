package org.planwright.ui.properties.sections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.core.edit.StatusEdits;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.query.PercentDone;
import org.planwright.core.text.DateText;
import org.planwright.core.text.NumberText;
import org.planwright.core.totals.Progress;
import org.planwright.model.Schedule;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** How the work on schedules really goes: actual dates, progress, quantities and load. */
public final class ActualSection extends FieldSection<Schedule> {
    public ActualSection() {
        super(Schedule.class);
    }

    @Override
    protected void addFields(Form<Schedule> fields) {
        addTime(
                fields,
                dates(),
                Property.optional(
                        Messages.get("field.actualStart"), Schedule::getActualStart, Schedule::setActualStart),
                false);
        addTime(
                fields,
                dates(),
                Property.optional(Messages.get("field.actualEnd"), Schedule::getActualEnd, Schedule::setActualEnd),
                true);
        fields.button(
                Messages.get("field.asPlanned"), () -> ScheduleEdits.asPlanned(site().document(), fields.elements()));
        addProgress(fields);
        fields.text(
                        Property.optional(
                                Messages.get("field.planned"), Schedule::getPlannedQuantity, Progress::setPlanned),
                        Notation.number(1, Limits.QUANTITY).orEmpty())
                .hint(Messages.get("hint.quantity"));
        fields.only(
                schedule -> schedule.getPlannedQuantity() != null,
                counted -> counted.text(
                        new Property<>(Messages.get("field.done"), Schedule::getDoneQuantity, Progress::setDone),
                        new Notation<>(Object::toString, TypedValues::doneQuantity)));
        fields.only(
                schedule -> schedule.getPause() != null,
                paused -> paused.button(
                        Messages.get("field.removePause"),
                        () -> StatusEdits.removePauses(site().document(), paused.elements())));
        NumberText numbers = dates().numbers();
        fields.only(
                schedule -> !schedule.getTiming().isPoint(),
                spans -> spans.text(
                        new Property<>(Messages.get("field.weight"), Schedule::getWeight, Schedule::setWeight),
                        new Notation<Double>(
                                weight ->
                                        numbers.show(BigDecimal.valueOf(weight).stripTrailingZeros()),
                                text -> text.isBlank() ? 1 : numbers.parse(text).doubleValue())));
    }

    static void addProgress(Form<Schedule> fields) {
        fields.text(Property.optional(Messages.get("field.progress"), PercentDone::of, Progress::set), Notation.PERCENT)
                .hint(Messages.get("hint.progress"));
    }

    /**
     * A time that may be missing. One that is typed without a date falls on the day that is there, or else on the
     * planned one.
     */
    static void addTime(
            Form<Schedule> fields, DateText dates, Property<Schedule, Optional<LocalDateTime>> property, boolean end) {
        fields.date(
                property.name(),
                dates,
                property.getter(),
                time -> time.map(known -> end ? dates.end(known) : dates.start(known))
                        .orElse(""),
                (text, shift) -> fields.update(property.name(), schedule -> {
                    LocalDate day = property.getter()
                            .apply(schedule)
                            .map(time -> time.minusMinutes(end ? 1 : 0).toLocalDate())
                            .orElse(
                                    end
                                            ? schedule.getTiming().lastDay()
                                            : schedule.getTiming().firstDay());
                    property.setter()
                            .accept(
                                    schedule,
                                    Optional.of(text)
                                            .filter(typed -> !typed.isBlank())
                                            .map(typed -> dates.parse(typed, day))
                                            .map(typed -> end ? typed.asEnd() : typed.asStart()));
                }));
    }
}
