package org.planwright.chart.ruler;

import org.eclipse.emf.ecore.EAttribute;
import org.planwright.model.PlanPackage;
import org.planwright.model.TierFormat;

/** The presets of the ruler. Each is a range of scales, with two tiers in the plan. */
public enum Zoom {
    DAY(18, PlanPackage.Literals.PLAN__DAY_UPPER_TIER, PlanPackage.Literals.PLAN__DAY_LOWER_TIER),
    WEEK(7, PlanPackage.Literals.PLAN__WEEK_UPPER_TIER, PlanPackage.Literals.PLAN__WEEK_LOWER_TIER),
    MONTH(2.2, PlanPackage.Literals.PLAN__MONTH_UPPER_TIER, PlanPackage.Literals.PLAN__MONTH_LOWER_TIER);

    private final double dayWidth;
    private final EAttribute upperTier;
    private final EAttribute lowerTier;

    Zoom(double dayWidth, EAttribute upperTier, EAttribute lowerTier) {
        this.dayWidth = dayWidth;
        this.upperTier = upperTier;
        this.lowerTier = lowerTier;
    }

    public static Zoom of(TimeScale scale) {
        return of(scale.dayWidth());
    }

    public static Zoom of(double dayWidth) {
        return dayWidth >= Ruler.NARROWEST_UNIT ? DAY : dayWidth >= Ruler.NARROWEST_SHADED_DAY ? WEEK : MONTH;
    }

    /** Its standard scale. */
    public double dayWidth() {
        return dayWidth;
    }

    public EAttribute upperTier() {
        return upperTier;
    }

    public EAttribute lowerTier() {
        return lowerTier;
    }

    /** Whether the units of the format can be read at some scale of this preset. */
    public boolean canShow(TierFormat format) {
        return of(Ruler.leastDayWidth(format)).compareTo(this) >= 0;
    }

    public Zoom next() {
        return values()[(ordinal() + 1) % values().length];
    }
}
