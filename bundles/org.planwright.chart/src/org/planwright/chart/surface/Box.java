package org.planwright.chart.surface;

/** An upright rectangle. The right and bottom edges lie outside it. */
public record Box(double left, double top, double width, double height) {
    public static Box between(Spot one, Spot other) {
        return new Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.abs(one.x() - other.x()),
                Math.abs(one.y() - other.y()));
    }

    public static Box around(Spot centre, double radius) {
        return new Box(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public Spot centre() {
        return new Spot(left + width / 2, top + height / 2);
    }

    public boolean contains(Spot spot) {
        return spot.x() >= left && spot.x() < right() && spot.y() >= top && spot.y() < bottom();
    }

    public boolean intersects(Box other) {
        return left < other.right() && other.left < right() && top < other.bottom() && other.top < bottom();
    }

    /** Larger by so much on each side; smaller if negative. */
    public Box grown(double sideways, double upAndDown) {
        return new Box(left - sideways, top - upAndDown, width + 2 * sideways, height + 2 * upAndDown);
    }

    public Box moved(double right, double down) {
        return new Box(left + right, top + down, width, height);
    }

    /** The same height, between other edges. */
    public Box across(double newLeft, double newRight) {
        return new Box(newLeft, top, Math.max(0, newRight - newLeft), height);
    }

    /** The common part, which may be empty. */
    public Box within(Box other) {
        double x = Math.max(left, other.left);
        double y = Math.max(top, other.top);
        return new Box(
                x,
                y,
                Math.max(0, Math.min(right(), other.right()) - x),
                Math.max(0, Math.min(bottom(), other.bottom()) - y));
    }

    /** The position in or on the box that is nearest to the given one. */
    public Spot nearest(Spot spot) {
        return new Spot(Math.max(left, Math.min(right(), spot.x())), Math.max(top, Math.min(bottom(), spot.y())));
    }
}
