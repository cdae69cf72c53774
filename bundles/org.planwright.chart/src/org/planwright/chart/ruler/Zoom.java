package org.planwright.chart.ruler;

/** The scales that have a button. */
public enum Zoom {
    DAY(18),
    WEEK(7),
    MONTH(2.2);

    private final double dayWidth;

    Zoom(double dayWidth) {
        this.dayWidth = dayWidth;
    }

    public double dayWidth() {
        return dayWidth;
    }

    /** The preset whose unit the lower tier shows at this scale, or the nearest. */
    public static Zoom of(TimeScale scale) {
        return switch (Ruler.of(scale).lower()) {
            case HOUR, DAY -> DAY;
            case WEEK -> WEEK;
            default -> MONTH;
        };
    }
}
