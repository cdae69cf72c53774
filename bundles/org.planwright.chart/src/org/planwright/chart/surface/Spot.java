package org.planwright.chart.surface;

/** A position; y grows downwards. */
public record Spot(double x, double y) {
    public double distanceTo(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The distance to the nearest position on the line between the two. */
    public double distanceTo(Spot from, Spot to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double squared = dx * dx + dy * dy;
        double share = squared == 0 ? 0 : ((x - from.x) * dx + (y - from.y) * dy) / squared;
        return distanceTo(from.towards(to, Math.max(0, Math.min(1, share))));
    }

    public Spot towards(Spot other, double share) {
        return new Spot(x + (other.x - x) * share, y + (other.y - y) * share);
    }
}
