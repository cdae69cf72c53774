package org.planwright.team.bookings;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.recurrence.Recurrence;
import org.planwright.team.text.Messages;

/**
 * On which days a series of bookings falls: a recurrence of a form that the series dialog can show, and its limits.
 *
 * @param count 0 where the last day ends it
 */
public record Repetition(Recurrence recurrence, int count, boolean workingDaysOnly) {
    public static final int MOST = 2000;

    private static final Pattern FORM =
            Pattern.compile("FREQ=(DAILY|WEEKLY|MONTHLY|YEARLY)(;INTERVAL=[1-9]\\d{0,2})?(;BYDAY=(-1|[1-5])?(MO|"
                    + "TU|WE|TH|FR|SA|SU)(,(MO|TU|WE|TH|FR|SA|SU))*|;BYMONTHDAY=(-1|[1-9]|[12]\\d|3[01]))?");

    public Repetition {
        String pattern = recurrence.pattern();
        if (!pattern.isEmpty() && !FORM.matcher(pattern).matches()) {
            throw new Refusal(Messages.get("series.pattern", Names.quoted(pattern)));
        }
    }

    public static Repetition until(String pattern, LocalDate last, boolean workingDaysOnly) {
        return new Repetition(Recurrence.until(pattern, last), 0, workingDaysOnly);
    }

    public static Repetition times(String pattern, int count, boolean workingDaysOnly) {
        return new Repetition(
                Recurrence.until(pattern, Limits.LATEST.toLocalDate().minusDays(1)), count, workingDaysOnly);
    }

    public static Repetition on(List<LocalDate> days, boolean workingDaysOnly) {
        return new Repetition(Recurrence.on(days), 0, workingDaysOnly);
    }

    /** Empty for picked dates. */
    public String pattern() {
        return recurrence.pattern();
    }

    /**
     * From the start on. Intervals count from the first day that fits, and a count counts what is kept.
     *
     * @throws Refusal if that is none, or too many
     */
    public List<LocalDate> days(LocalDate start, Predicate<LocalDate> worked) {
        // Enough to reach the count, or to pass the limit, after the days off are dropped.
        int enough = (workingDaysOnly ? 10 : 1) * (count > 0 ? Math.min(count, MOST) + 10 : MOST + 1);
        List<LocalDate> kept = recurrence.daysFromFirstFit(start, recurrence.last(), enough).stream()
                .filter(day -> !workingDaysOnly || worked.test(day))
                .limit(count > 0 ? count : Integer.MAX_VALUE)
                .toList();
        if (kept.isEmpty() || kept.size() > MOST) {
            throw new Refusal(kept.isEmpty() ? Messages.get("series.empty") : Messages.get("series.tooLong", MOST));
        }
        return kept;
    }

    /** The wish on each of the days. A working day is one for all of its members. */
    public List<BookingRequest> wishes(PlanDocument document, BookingRequest first) {
        return days(
                        first.timing().firstDay(),
                        day -> first.members().stream()
                                .allMatch(member ->
                                        document.calendars().at(member).on(day).isWorked()))
                .stream()
                .map(first::on)
                .toList();
    }
}
