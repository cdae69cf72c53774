package org.planwright.core.edit;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Messages;

/** Whole days, both ends included. A bound that is null is open. */
public record DayRange(@Nullable LocalDate first, @Nullable LocalDate last) {
    public static final DayRange ALL = new DayRange(null, null);

    /** @throws Refusal if it ends before it starts */
    public DayRange {
        if (first != null && last != null && last.isBefore(first)) {
            throw new Refusal(Messages.get("range.backwards"));
        }
    }

    public boolean contains(LocalDate day) {
        return touches(day, day);
    }

    public boolean touches(LocalDate from, LocalDate to) {
        LocalDate start = first;
        LocalDate end = last;
        return (start == null || !to.isBefore(start)) && (end == null || !from.isAfter(end));
    }

    /** Such as "from 1 Mar 2027". */
    public String describe(DateText dates) {
        LocalDate start = first;
        LocalDate end = last;
        if (start == null) {
            return end == null ? Messages.get("range.all") : Messages.get("range.until", dates.shortDay(end));
        }
        return end == null
                ? Messages.get("range.from", dates.shortDay(start))
                : Messages.get("date.range", dates.shortDay(start), dates.shortDay(end));
    }
}
