package org.planwright.status.report;

import java.time.LocalDate;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.StatusDate;
import org.planwright.exchange.table.TableValue;
import org.planwright.sheets.reports.Report.Value;
import org.planwright.status.text.Messages;

/** A column in the lists of a status report. */
enum StatusField {
    OWNER,
    TASK,
    START,
    END,
    BASELINE,
    SHIFT,
    PROGRESS,
    STATE;

    String title() {
        return switch (this) {
            case OWNER -> Messages.get("field.owner");
            case TASK -> Messages.get("field.task");
            case START -> Messages.get("field.start");
            case END -> Messages.get("field.end");
            case BASELINE -> Messages.get("field.baseline");
            case SHIFT -> Messages.get("field.shift");
            case PROGRESS -> Messages.get("field.progress");
            case STATE -> Messages.get("field.state");
        };
    }

    /** For a spreadsheet. */
    Value value(StatusLine line) {
        return switch (this) {
            case OWNER -> Value.of(line.owner());
            case TASK -> Value.of(line.name());
            case START -> Value.of(line.timing().firstDay());
            case END -> Value.of(line.timing().lastDay());
            case BASELINE ->
                line.baseline().map(kept -> Value.of(kept.lastDay())).orElse(Value.EMPTY);
            case SHIFT -> line.shift().map(days -> Value.of(days.doubleValue())).orElse(Value.EMPTY);
            case PROGRESS ->
                line.percent().isEmpty() ? Value.EMPTY : Value.of(line.percent().getAsInt());
            case STATE -> Value.of(state(line));
        };
    }

    /** For reading. Dates in the year of the status date go without it. */
    String text(StatusLine line, DateText dates, int year) {
        Value value = value(line);
        if (value.content() instanceof TableValue.Moment moment) {
            LocalDate day = moment.typed().date();
            return day.getYear() == year ? dates.dayAndMonth(day) : dates.shortDay(day);
        } else if (!value.isNumber()) {
            return value.text(dates);
        }
        return this == PROGRESS
                ? Messages.get("value.percent", value.text(dates))
                : Messages.get("value.days", (warns(line) ? "+" : "") + value.text(dates));
    }

    /** Whether the value needs attention. */
    boolean warns(StatusLine line) {
        return this == STATE && line.lateness().isPresent()
                || this == SHIFT
                        && line.shift().filter(days -> days.signum() > 0).isPresent();
    }

    private static String state(StatusLine line) {
        if (line.lateness().isPresent()) {
            return line.lateness().get() == StatusDate.Lateness.NOT_STARTED
                    ? Messages.get("state.notStarted")
                    : Messages.get("state.overdue");
        }
        if (line.isFinished()) {
            return Messages.get("state.done");
        }
        return SHIFT.warns(line) ? Messages.get("state.slipped") : "";
    }
}
