package org.planwright.exchange.icalendar;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Trees;
import org.planwright.core.totals.Progress;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Writes each schedule as an event whose id follows from its own. Times have no zone, as in the plan. */
public final class EventWriter implements PlanWriter {
    static final String DOMAIN = "@planwright";
    static final String ROW = "X-PLANWRIGHT-ROW";
    static final String POINT = "X-PLANWRIGHT-MILESTONE";
    static final String PROGRESS = "X-PLANWRIGHT-PROGRESS";
    static final String UNNAMED = "X-PLANWRIGHT-UNNAMED";
    static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss").withResolverStyle(ResolverStyle.STRICT);

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        List<Schedule> schedules = Trees.allSchedules(plan);
        SubMonitor progress = SubMonitor.convert(monitor, schedules.size());
        CalendarText text = new CalendarText("Plan").addText("X-WR-CALNAME", plan.getTitle());
        String stamp = TIME.format(LocalDateTime.now(ZoneOffset.UTC)) + "Z";
        for (Schedule schedule : schedules) {
            progress.split(1);
            Row row = (Row) schedule.eContainer();
            text.add("BEGIN", "VEVENT")
                    .addText("UID", schedule.getId() + DOMAIN)
                    .add("DTSTAMP", stamp)
                    .addText("SUMMARY", schedule.getText().isEmpty() ? row.getText() : schedule.getText())
                    .addText("DESCRIPTION", schedule.getNotes());
            dates(schedule.getTiming(), text);
            // From the top down, each with its id.
            Trees.path(row).forEach(each -> text.addText(ROW, each.getId() + ":" + each.getText()));
            text.addText(UNNAMED, schedule.getText().isEmpty() ? "TRUE" : "")
                    .addText(PROGRESS, Objects.toString(Progress.of(schedule), ""))
                    .add("TRANSP", "TRANSPARENT")
                    .add("END", "VEVENT");
        }
        out.write(text.finish().getBytes(StandardCharsets.UTF_8));
    }

    private static void dates(Timing timing, CalendarText text) {
        if (timing.timed()) {
            text.add("DTSTART", TIME.format(timing.start()))
                    .addText("DTEND", timing.isPoint() ? "" : TIME.format(timing.finish()));
        } else {
            text.add("DTSTART;VALUE=DATE", DateTimeFormatter.BASIC_ISO_DATE.format(timing.firstDay()))
                    .add(
                            "DTEND;VALUE=DATE",
                            DateTimeFormatter.BASIC_ISO_DATE.format(
                                    timing.lastDay().plusDays(1)))
                    .addText(POINT, timing.isPoint() ? "TRUE" : "");
        }
    }
}
