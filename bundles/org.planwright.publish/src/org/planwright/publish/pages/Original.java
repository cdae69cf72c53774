package org.planwright.publish.pages;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;

/**
 * What is printed: a copy of a plan that nobody else edits, and what does not depend on the settings.
 *
 * @param period that of the plan's display, or else of all that is in it
 * @param sight empty where there is no screen
 */
public record Original(
        PlanDocument document,
        String fileName,
        Optional<ViewSnapshot> sight,
        Optional<Timing> period,
        Timetable timetable,
        Clock clock)
        implements Printable {
    /** Takes the plan over. */
    public static Original of(Plan plan, String fileName, Optional<ViewSnapshot> sight, Clock clock) {
        Optional<Timing> period = Summaries.period(plan).map(all -> {
            LocalDate first = Stream.concat(Stream.of(all.firstDay()), Stream.ofNullable(plan.getDisplayStart()))
                    .max(LocalDate::compareTo)
                    .orElseThrow();
            LocalDate last = Stream.concat(Stream.of(all.lastDay()), Stream.ofNullable(plan.getDisplayEnd()))
                    .min(LocalDate::compareTo)
                    .orElseThrow();
            return last.isBefore(first) ? all : Timing.days(first, last);
        });
        // They would keep a page from starting where it should.
        plan.setDisplayStart(null);
        plan.setDisplayEnd(null);
        PlanDocument document = new PlanDocument(plan, "", clock);
        return new Original(
                document, fileName, sight, period, Timetable.asDrawn(Network.of(plan, document.calendars())), clock);
    }

    @Override
    public String title() {
        return document.plan().getTitle();
    }

    @Override
    public PrintSettings completed(PrintSettings settings) {
        return settings.orThoseOf(document.plan());
    }

    @Override
    public Body body(PrintSettings settings, TextMeasure measure) {
        return new ChartBody(this, settings, measure);
    }
}
