package org.planwright.chart.ruler;

/** The two tiers of the ruler. */
public record Ruler(Tier upper, Tier lower) {
    /** Two digits just fit in a day of this width. */
    public static final double NARROWEST_NUMBERED_DAY = 15;

    /** The finest tiers whose marks are still readable at this scale. */
    public static Ruler of(TimeScale scale) {
        double day = scale.dayWidth();
        if (day >= 400) {
            return new Ruler(Tier.DAY, Tier.HOUR);
        } else if (day >= NARROWEST_NUMBERED_DAY) {
            return new Ruler(Tier.MONTH, Tier.DAY);
        } else if (day >= 3.2) {
            return new Ruler(Tier.MONTH, Tier.WEEK);
        } else if (day >= 0.95) {
            return new Ruler(Tier.YEAR, Tier.MONTH);
        } else if (day >= 0.24) {
            return new Ruler(Tier.YEAR, Tier.QUARTER);
        }
        return day >= 0.085 ? new Ruler(Tier.DECADE, Tier.YEAR) : new Ruler(Tier.CENTURY, Tier.DECADE);
    }

    /** Whether single days are wide enough to be shaded. */
    public boolean showsDays() {
        return lower.compareTo(Tier.WEEK) <= 0;
    }
}
