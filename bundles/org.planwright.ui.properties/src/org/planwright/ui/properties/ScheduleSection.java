package org.planwright.ui.properties;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.planwright.core.edit.TypedValues;
import org.planwright.model.Schedule;
import org.planwright.ui.properties.text.Messages;

/** The text, dates and progress of schedules. */
public final class ScheduleSection extends FieldSection<Schedule> {
    public ScheduleSection() {
        super(Schedule.class);
    }

    @Override
    void addFields(Form<Schedule> fields) {
        fields.text(Messages.get("field.text"), Schedule::getText, Schedule::setText);
        fields.text(
                Messages.get("field.start"),
                schedule -> dates().start(schedule.getTiming()),
                (schedule, text) ->
                        schedule.setTiming(TypedValues.withStart(schedule.getTiming(), dates().parse(text))));
        fields.text(
                Messages.get("field.end"),
                schedule -> schedule.getTiming().isPoint() ? "" : dates().end(schedule.getTiming()),
                (schedule, text) -> schedule.setTiming(
                        text.isBlank()
                                ? TypedValues.withDays(schedule.getTiming(), "0")
                                : TypedValues.withEnd(schedule.getTiming(), dates().parse(text))));
        fields.text(
                Messages.get("field.days"),
                schedule -> Long.toString(schedule.getTiming().dayCount()),
                (schedule, text) -> schedule.setTiming(TypedValues.withDays(schedule.getTiming(), text)));
        fields.text(
                Messages.get("field.progress"),
                schedule -> schedule.getProgress() == null ? "" : Messages.get("field.percent", schedule.getProgress()),
                (schedule, text) -> schedule.setProgress(TypedValues.progress(text)));
        fields.text(
                Messages.get("field.actualStart"),
                schedule -> schedule.getActualStart() == null ? "" : dates().start(schedule.getActualStart()),
                (schedule, text) -> schedule.setActualStart(
                        text.isBlank() ? null : dates().parse(text).asStart()));
        fields.text(
                Messages.get("field.actualEnd"),
                schedule -> shownEnd(schedule.getActualEnd()),
                (schedule, text) -> schedule.setActualEnd(typedEnd(text)));
        fields.text(
                Messages.get("field.deadline"),
                schedule -> shownEnd(schedule.getDeadline()),
                (schedule, text) -> schedule.setDeadline(typedEnd(text)));
    }

    private String shownEnd(@Nullable LocalDateTime end) {
        return end == null ? "" : dates().end(end);
    }

    private @Nullable LocalDateTime typedEnd(String text) {
        return text.isBlank() ? null : dates().parse(text).asEnd();
    }
}
