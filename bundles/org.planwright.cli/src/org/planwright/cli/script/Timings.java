package org.planwright.cli.script;

import java.time.temporal.ChronoUnit;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.model.values.Timing;

/** Turns {@code start} and {@code end} into a timing. A date alone is a whole day; a time on either makes it timed. */
final class Timings {
    private Timings() {}

    static Timing of(Request request) {
        DateText.Typed start = request.date("start");
        if (!request.hasValue("end")) {
            return point(start);
        }
        DateText.Typed end = request.date("end");
        return new Timing(start.asStart(), end.asEnd(), start.time() != null || end.time() != null);
    }

    /** An end that is not given stays where it is, and so does a start. */
    static Timing changed(Timing old, Request request) {
        if (request.has("start") && (request.has("end") || old.isPoint())) {
            return of(request);
        }
        if (request.has("start")) {
            DateText.Typed start = request.date("start");
            return new Timing(start.asStart(), old.end(), old.timed() || start.time() != null);
        }
        if (!request.hasValue("end")) {
            return old.isPoint() ? old : TypedValues.withDays(old, "0");
        }
        DateText.Typed end = request.date("end");
        return TypedValues.withEnd(old, end).withEnd(end.asEnd());
    }

    /** The same length from a new start. A date alone keeps the time of day. */
    static Timing moved(Timing old, DateText.Typed start) {
        if (start.time() == null) {
            return old.plusMinutes(ChronoUnit.MINUTES.between(old.firstDay().atStartOfDay(), start.asStart()));
        }
        return new Timing(old.start(), old.end(), true)
                .plusMinutes(ChronoUnit.MINUTES.between(old.start(), start.asStart()));
    }

    private static Timing point(DateText.Typed time) {
        return time.time() == null ? Timing.point(time.date()) : new Timing(time.asStart(), null, true);
    }
}
