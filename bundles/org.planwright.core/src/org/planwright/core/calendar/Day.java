package org.planwright.core.calendar;

import org.jspecify.annotations.Nullable;
import org.planwright.model.values.Hours;

/**
 * What a calendar says of one day.
 *
 * @param name that of the holiday or the rule that decided it; null for an ordinary day
 */
public record Day(Hours hours, @Nullable String name) {
    public boolean isWorked() {
        return !hours.isEmpty();
    }

    public boolean isHoliday() {
        return name != null && !isWorked();
    }
}
