package org.planwright.team.ui.sections;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.text.DateText;
import org.planwright.model.Row;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Hours;
import org.planwright.model.values.WorkWeek;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.sections.FieldSection;

/** The working week of members. A change gives each a calendar of their own. */
public final class HoursSection extends FieldSection<Row> {
    public HoursSection() {
        super(Row.class);
    }

    @Override
    protected void addFields(Form<Row> form) {
        PlanDocument document = site().document();
        form.only(Members::is, fields -> {
            fields.choice(
                    Property.optional(Messages.get("hours.calendar"), Row::getCalendar, Row::setCalendar),
                    () -> Stream.concat(
                                    Stream.of(Optional.<WorkCalendar>empty()),
                                    document.plan().getCalendars().stream().map(Optional::of))
                            .toList(),
                    calendar -> calendar.map(WorkCalendar::getName).orElse(Messages.get("hours.usual")));
            for (DayOfWeek day : DateText.weekdays(site().locale())) {
                fields.text(
                                new Property<>(
                                        day.getDisplayName(TextStyle.FULL, site().locale()),
                                        row -> MemberEdits.week(document, row).on(day),
                                        (row, hours) -> {
                                            WorkWeek week = MemberEdits.week(document, row)
                                                    .with(day, hours);
                                            MemberEdits.ownCalendar(document, row)
                                                    .setWeek(week);
                                        }),
                                new Notation<>(Hours::toString, CalendarEdits::hours))
                        .hint(Messages.get("hours.off"));
            }
            fields.note(Messages.get("hours.note"));
        });
    }
}
