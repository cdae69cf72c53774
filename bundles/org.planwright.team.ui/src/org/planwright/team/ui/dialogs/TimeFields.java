package org.planwright.team.ui.dialogs;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.model.values.Timing;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Preset;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.Fields;

/** A day, two times, and the presets. An end that is not after the start is on the next day. */
final class TimeFields {
    private final DateText dates;
    private final DateField day;
    private final Text from;
    private final Text to;

    TimeFields(Fields fields, TeamSite team, BookingRequest first) {
        dates = team.dates();
        day = new DateField(fields.line(Messages.get("field.day"), 1), dates);
        day.setDate(first.timing().firstDay());
        Composite line = fields.line(Messages.get("field.time"), 4);
        from = clock(line, Messages.get("field.start"));
        new Label(line, SWT.NONE).setText("–");
        to = clock(line, Messages.get("field.end"));
        Combo presets = Controls.choice(
                line,
                Stream.concat(
                        Stream.of(Messages.get("booking.presets")),
                        Stream.of(Preset.values()).map(Preset::label)));
        presets.addListener(SWT.Selection, event -> {
            if (presets.getSelectionIndex() > 0) {
                LocalDate chosen = known().orElse(first.timing()).firstDay();
                show(Preset.values()[presets.getSelectionIndex() - 1].on(
                        chosen,
                        team.agenda().day(first.members().get(0), chosen).hours()));
            }
        });
        show(first.timing());
    }

    private static Text clock(Composite line, String hint) {
        Text text = Controls.text(line);
        text.setMessage(hint);
        GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private void show(Timing timing) {
        from.setText(timing.timed() ? timing.start().toLocalTime().toString() : "");
        to.setText(timing.timed() ? timing.finish().toLocalTime().toString() : "");
    }

    private Optional<Timing> known() {
        try {
            return Optional.of(timing());
        } catch (Refusal notYet) {
            return Optional.empty();
        }
    }

    /** Zero leaves it as it is. */
    void setLength(int minutes) {
        known().filter(timing -> minutes > 0 && timing.timed())
                .ifPresent(timing -> show(timing.withEnd(timing.start().plusMinutes(minutes))));
    }

    /** Without times it is the whole day. */
    Timing timing() {
        LocalDate date = day.day();
        if (from.getText().isBlank() && to.getText().isBlank()) {
            return Timing.days(date, date);
        }
        LocalDateTime start = time(from, date);
        LocalDateTime end = time(to, date);
        return new Timing(start, end.isAfter(start) ? end : end.plusDays(1), true);
    }

    private LocalDateTime time(Text field, LocalDate date) {
        try {
            return dates.parse(
                            field.getText()
                                    .strip()
                                    .replace('.', ':')
                                    .replaceFirst("^\\d\\d?$", "$0:00")
                                    .replaceFirst("^24:?00$", "0:00"),
                            date)
                    .asStart();
        } catch (Refusal unreadable) {
            throw new Refusal(Messages.get("booking.noTime", Names.quoted(field.getText())), unreadable);
        }
    }
}
