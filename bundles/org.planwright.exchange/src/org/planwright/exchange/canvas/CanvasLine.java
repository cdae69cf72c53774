package org.planwright.exchange.canvas;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.planwright.core.document.Invariants;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DateText.Typed;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Names;
import org.planwright.exchange.assembly.Places;
import org.planwright.exchange.decoding.FileDates;
import org.planwright.exchange.decoding.TextTable;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;

/** The fields of a line, which count from 1. A refusal names the line and the field. */
record CanvasLine(int number, List<String> fields) {
    private static final NumberText NUMBERS = new NumberText(Locale.ROOT);
    private static final double LATEST_OFFSET = 0.99;

    /** Empty where it is missing. */
    String text(int field) {
        return field <= fields.size() ? fields.get(field - 1) : "";
    }

    <T> Optional<T> read(int field, Function<String, T> reader) {
        String value = TextTable.trimmed(text(field));
        try {
            return value.isEmpty() ? Optional.empty() : Optional.of(reader.apply(value));
        } catch (Refusal bad) {
            throw refusal(field, bad.getMessage());
        }
    }

    Refusal refusal(int field, String cause) {
        return new Refusal(Messages.get("place.field", number, field, cause));
    }

    Refusal missing(int field) {
        return refusal(field, Messages.get("canvas.missing"));
    }

    Optional<Integer> whole(int field, int least, int most) {
        return read(field, text -> TypedValues.number(text, least, most));
    }

    <T> Optional<T> choice(int field, List<T> values) {
        return whole(field, 0, values.size() - 1).map(values::get);
    }

    Optional<Double> decimal(int field, double least, double most) {
        return read(field, text -> {
            double value = NUMBERS.parse(text).doubleValue();
            if (value < least || value > most) {
                throw new Refusal(Messages.get("canvas.range", Names.quoted(text), least, most));
            }
            return value;
        });
    }

    Optional<Colour> colour(int field) {
        return read(field, text -> {
            try {
                return Colour.parse(text);
            } catch (IllegalArgumentException bad) {
                throw new Refusal(Messages.get("canvas.colour", Names.quoted(text)), bad);
            }
        });
    }

    /** Reads start, end, their two offsets, actual start and actual end, which both formats have in that order. */
    Schedule schedule(String text, int first, FileDates dates) {
        Typed start = read(first, dates::withTime).orElseThrow(() -> missing(first));
        Optional<Typed> end = read(first + 1, dates::withTime);
        if (end.filter(each -> (each.time() == null) != (start.time() == null)).isPresent()) {
            throw refusal(first + 1, Messages.get("canvas.mixedDates"));
        }
        Schedule schedule = NewElements.schedule(
                text,
                start.time() == null
                        ? days(start.date(), end.map(Typed::date), first + 2)
                        : new Timing(start.asStart(), end.map(Typed::asEnd).orElse(null), true));
        read(first + 4, dates::withTime).map(Typed::asStart).ifPresent(schedule::setActualStart);
        read(first + 5, dates::withTime).map(Typed::asEnd).ifPresent(schedule::setActualEnd);
        return schedule;
    }

    /** An end offset of 0 is the whole of that day. */
    private Timing days(LocalDate start, Optional<LocalDate> end, int offsets) {
        double from = decimal(offsets, 0, LATEST_OFFSET).orElse(end.isEmpty() ? 0.5 : 0);
        double to = decimal(offsets + 1, 0, LATEST_OFFSET)
                .filter(offset -> offset > 0)
                .orElse(1.0);
        return new Timing(into(start, from), end.map(day -> into(day, to)).orElse(null), false);
    }

    private static LocalDateTime into(LocalDate day, double fraction) {
        return day.atStartOfDay().plusMinutes(Math.round(fraction * Hours.DAY));
    }

    /** Reads the planned quantity, and the done one after it. */
    void quantities(int first, Schedule schedule) {
        schedule.setPlannedQuantity(
                whole(first, 0, Limits.QUANTITY).filter(planned -> planned > 0).orElse(null));
        int done = whole(first + 1, 0, Limits.QUANTITY).orElse(0);
        if (schedule.getPlannedQuantity() == null && done > 0) {
            throw missing(first);
        }
        schedule.setDoneQuantity(done);
    }

    /** -1 is none. */
    Optional<Integer> progress(int field) {
        return decimal(field, -1, 100).filter(percent -> percent >= 0).map(PercentDone::rounded);
    }

    void add(Schedule schedule, Row row) {
        Places.atLine(number, () -> {
            Limits.checkText(schedule.getText());
            Limits.checkText(schedule.getNotes());
            Invariants.checkItem(schedule);
        });
        row.getSchedules().add(schedule);
        row.setSummary(!Rows.isParent(row));
    }
}
