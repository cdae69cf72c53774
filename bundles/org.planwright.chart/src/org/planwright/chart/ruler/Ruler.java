package org.planwright.chart.ruler;

import org.eclipse.emf.ecore.EAttribute;
import org.planwright.model.Plan;
import org.planwright.model.TierFormat;

/** The two tiers of the ruler. */
public record Ruler(Band upper, Band lower) {
    /** Two digits just fit in a unit of this width. */
    public static final double NARROWEST_UNIT = 15;
    /** From this width of a day on, the ruler shows hours by itself. */
    public static final double HOURLY_DAY = 400;

    static final double NARROWEST_SHADED_DAY = 3.2;

    /** A tier, and how its units are named. */
    public record Band(Tier tier, TierFormat format) {
        public static Band of(TierFormat format) {
            return new Band(Tier.of(format), format);
        }
    }

    /**
     * The tiers that the plan has for the preset of this scale. Automatic ones stand in where those would be too fine
     * to read.
     */
    public static Ruler of(TimeScale scale, Plan plan) {
        Ruler usual = automatic(scale.dayWidth());
        Zoom preset = Zoom.of(scale);
        return new Ruler(
                chosen(plan, preset.upperTier(), scale, usual.upper()),
                chosen(plan, preset.lowerTier(), scale, usual.lower()));
    }

    private static Band chosen(Plan plan, EAttribute tier, TimeScale scale, Band usual) {
        TierFormat format = (TierFormat) plan.eGet(tier);
        return format == TierFormat.AUTOMATIC || scale.dayWidth() < leastDayWidth(format) ? usual : Band.of(format);
    }

    /** The width of a day at which the units of the format can just be named. */
    public static double leastDayWidth(TierFormat format) {
        return format == TierFormat.AUTOMATIC
                ? 0
                : (NARROWEST_UNIT - 3) / Tier.of(format).days();
    }

    private static Ruler automatic(double day) {
        Band decade = new Band(Tier.DECADE, TierFormat.YEAR);
        if (day >= HOURLY_DAY) {
            return of(TierFormat.FULL_DATE, TierFormat.HOUR);
        } else if (day >= NARROWEST_UNIT) {
            return of(TierFormat.MONTH_AND_YEAR, TierFormat.DAY);
        } else if (day >= NARROWEST_SHADED_DAY) {
            return of(TierFormat.MONTH_AND_YEAR, TierFormat.WEEK_FIRST_DAY);
        } else if (day >= 0.95) {
            return of(TierFormat.YEAR, TierFormat.MONTH_SHORT);
        } else if (day >= 0.24) {
            return of(TierFormat.YEAR, TierFormat.QUARTER);
        }
        return day >= 0.085
                ? new Ruler(decade, Band.of(TierFormat.YEAR))
                : new Ruler(new Band(Tier.CENTURY, TierFormat.YEAR), decade);
    }

    private static Ruler of(TierFormat upper, TierFormat lower) {
        return new Ruler(Band.of(upper), Band.of(lower));
    }
}
