package org.planwright.team.reports;

import java.util.Locale;
import org.planwright.team.text.Messages;

/** The reports that there are. */
public enum ReportKind {
    LEAVE,
    YEAR,
    REASONS,
    LOG,
    TOTALS;

    public String label() {
        return Messages.get("report." + name().toLowerCase(Locale.ROOT));
    }

    /** Whether it covers a leave year, and not any period. */
    public boolean isYearly() {
        return this == LEAVE || this == YEAR;
    }
}
