package org.planwright.core.filter;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.DayRange;
import org.planwright.core.words.Messages;

/** Days counted from today, both ends included: -7 to 0 is the last week. A bound that is null is open. */
public record NearToday(@Nullable Integer first, @Nullable Integer last) {
    public static final NearToday ALL = new NearToday(null, null);

    /** @throws Refusal if it ends before it starts */
    public NearToday {
        if (first != null && last != null && last < first) {
            throw new Refusal(Messages.get("range.backwards"));
        }
    }

    DayRange on(LocalDate today) {
        Integer from = first;
        Integer to = last;
        return new DayRange(from == null ? null : today.plusDays(from), to == null ? null : today.plusDays(to));
    }

    String describe() {
        Integer from = first;
        Integer to = last;
        if (from == null) {
            return to == null ? Messages.get("range.all") : Messages.get("range.until", day(to));
        }
        return to == null
                ? Messages.get("range.from", day(from))
                : to.equals(from) ? day(from) : Messages.get("range.between", day(from), day(to));
    }

    private static String day(int days) {
        return Messages.get("range.today", days, Math.abs(days));
    }
}
