package org.planwright.ui.properties.sections;

import java.util.List;
import java.util.function.Consumer;
import org.planwright.chart.Chart;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.TaskEdits;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.core.text.DurationText;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Standing;

/** The text, dates and progress of schedules. */
public final class ScheduleSection extends FieldSection<Schedule> {
    public ScheduleSection() {
        super(Schedule.class);
    }

    @Override
    protected void addFields(Form<Schedule> fields) {
        DateText dates = dates();
        Retiming retiming = new Retiming(site(), fields);
        fields.caption(new Property<>(Messages.get("field.text"), Schedule::getText, Schedule::setText));
        fields.date(
                Messages.get("field.start"),
                dates,
                Schedule::getTiming,
                dates::start,
                retiming.ofSchedule(
                        Messages.get("field.start"),
                        (schedule, text) -> TaskEdits.starting(
                                site().document(),
                                schedule,
                                dates.parse(text, schedule.getTiming().firstDay()))));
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
        PlanDocument document = site().document();
        fields.text(
                Messages.get("field.workingDays"),
                schedule -> document.calendars().at(schedule).duration(schedule),
                dates.numbers()::show,
                retiming.ofSchedule(
                        Messages.get("field.workingDays"),
                        (schedule, text) ->
                                lasting(schedule, document.calendars().at(schedule), text)));
        fields.tick(new Property<>(
                Messages.get("field.wholeDays"),
                schedule -> !schedule.getTiming().timed(),
                (schedule, whole) -> schedule.setTiming(withWholeDays(schedule.getTiming(), whole))));
        ActualSection.addProgress(fields);
        DueSection.addDeadline(fields, dates);
        if (site() instanceof ChartSite shown) {
            addStanding(fields, shown.chart());
        }
        Consumer<String> line = fields.remark();
        Authors authors = new Authors(site(), line);
        fields.onRefresh(authors::show);
    }

    private Timing lasting(Schedule schedule, WorkingTime calendar, String text) {
        Lag length = new DurationText(dates().numbers()).parse(text);
        if (length.isElapsed() && !calendar.isRoundTheClock()) {
            throw new Refusal(Messages.get("field.elapsedInTable"));
        }
        return TaskEdits.lasting(schedule, calendar, length);
    }

    private static void addStanding(Form<Schedule> fields, Chart chart) {
        Consumer<String> warnings = fields.warning();
        Consumer<String> remarks = fields.remark();
        Consumer<List<Schedule>> show = schedules -> {
            boolean one = schedules.size() == 1;
            warnings.accept(one ? String.join("\n", Standing.warnings(schedules.get(0), chart)) : "");
            remarks.accept(one ? String.join("\n", Standing.remarks(schedules.get(0), chart)) : "");
        };
        fields.onRefresh(show);
        Runnable stop = chart.onTimetable(() -> show.accept(fields.elements()));
        fields.control().addDisposeListener(event -> stop.run());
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
