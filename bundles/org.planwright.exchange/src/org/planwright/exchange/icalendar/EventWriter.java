package org.planwright.exchange.icalendar;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Trees;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** Writes each schedule as an event whose id follows from its own. Times have no zone, as in the plan. */
public final class EventWriter implements PlanWriter {
    static final String DOMAIN = "@planwright";
    public static final String ROW = "X-PLANWRIGHT-ROW";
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
        EventText events = new EventText(text);
        List<EventDetails> details = EventDetails.installed();
        for (Schedule schedule : schedules) {
            progress.split(1);
            if (details.stream().noneMatch(each -> each.write(schedule, events))) {
                events.event(
                        schedule.getId(), schedule, schedule.getTiming(), more -> more.add("TRANSP", "TRANSPARENT"));
            }
        }
        out.write(text.finish().getBytes(StandardCharsets.UTF_8));
    }
}
