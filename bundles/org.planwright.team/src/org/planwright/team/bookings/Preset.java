package org.planwright.team.bookings;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Entry;
import org.planwright.team.text.Messages;

/** The parts of a day that are often booked. They follow the member's working hours. */
public enum Preset {
    ALL_DAY,
    OFFICE_HOURS,
    MORNING,
    AFTERNOON,
    EVENING;

    private static final int NOON = 12 * 60;
    private static final int EVENING_MINUTES = 4 * 60;

    public String label() {
        return Messages.get("preset." + name().toLowerCase(Locale.ROOT));
    }

    /** @param worked the hours of the day; the standard ones are taken for a day off */
    public Timing on(LocalDate day, Hours worked) {
        List<Integer> bounds = (worked.isEmpty() ? Hours.STANDARD : worked).bounds();
        int opening = bounds.get(0);
        int closing = bounds.get(bounds.size() - 1);
        int middle = opening < NOON && NOON < closing ? NOON : (opening + closing) / 2;
        long midnight = Minutes.of(day);
        return switch (this) {
            case ALL_DAY -> Timing.days(day, day);
            case OFFICE_HOURS -> Entry.timing(midnight + opening, midnight + closing);
            case MORNING -> Entry.timing(midnight + opening, midnight + (bounds.size() > 2 ? bounds.get(1) : middle));
            case AFTERNOON -> Entry.timing(midnight + (bounds.size() > 2 ? bounds.get(2) : middle), midnight + closing);
            case EVENING -> Entry.timing(midnight + closing, midnight + closing + EVENING_MINUTES);
        };
    }
}
