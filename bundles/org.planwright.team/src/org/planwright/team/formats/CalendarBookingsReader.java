package org.planwright.team.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.document.Trees;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.icalendar.Event;
import org.planwright.exchange.icalendar.EventDetails;
import org.planwright.exchange.icalendar.EventReader;
import org.planwright.exchange.icalendar.EventText;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Members;
import org.planwright.team.text.Messages;

/**
 * Reads any calendar's events as the bookings of one member, who is named after it. Planwright's own keep their
 * members.
 */
public final class CalendarBookingsReader implements PlanReader, EventDetails {
    private final EventBookings reading = new EventBookings();
    private final Row member = Members.create("", false);
    private int undated;

    @Override
    public Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        Imported imported = new EventReader(List.of(this)).read(file, options, monitor);
        List<String> losses = new ArrayList<>(imported.report().losses());
        if (undated > 0) {
            losses.add(Messages.get("import.points", undated));
        }
        return new Imported(
                imported.plan(),
                new ImportReport(
                        Messages.get(
                                "import.bookings",
                                Trees.allSchedules(imported.plan()).size(),
                                Members.under(imported.plan()).size()),
                        losses));
    }

    @Override
    public boolean write(Schedule schedule, EventText text) {
        return false;
    }

    @Override
    public void read(Event event, LocalDate day, Schedule schedule) {
        Row row = (Row) schedule.eContainer();
        if (schedule.getTiming().isPoint()) {
            undated++;
            row.getSchedules().remove(schedule);
            return;
        } else if (event.first(BookingEvents.KIND).isEmpty()) {
            if (member.eContainer() == null) {
                ((Plan) EcoreUtil.getRootContainer(row)).getRows().add(member);
            }
            member.getSchedules().add(schedule);
        }
        reading.read(event, day, schedule);
    }

    @Override
    public void finish(Plan plan) {
        member.setText(plan.getTitle());
        reading.finish(plan);
        Trees.detach(Trees.allRows(plan).stream()
                .filter(row -> Members.under(row).isEmpty())
                .toList());
    }
}
