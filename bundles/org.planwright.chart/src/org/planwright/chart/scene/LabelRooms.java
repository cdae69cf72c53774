package org.planwright.chart.scene;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.chart.surface.Box;

/** Finds the room that a label has in and round a figure: up to the next figure or label, and the edge of the view. */
final class LabelRooms {
    static final double LONGEST = 400;
    static final double GAP = 7;

    private static final double INSET = 6;
    /** Letters leave this much of their line free at the top and at the bottom. */
    static final double LEADING = 3;

    /** A line that comes closer to the first or last letter reads as part of it. */
    private static final double CLEARANCE = 3;

    private static final double FURTHEST_TURN = 32;

    private final Box canvas;
    private final Crowd taken;
    private final Crowd lines;

    LabelRooms(Box canvas, List<Figure> figures, List<Route> routes) {
        this.canvas = canvas;
        taken = new Crowd(canvas.grown(LONGEST, LONGEST / 4));
        lines = new Crowd(canvas.grown(LONGEST, LONGEST / 4));
        figures.forEach(figure -> taken.add(figure.box()));
        Box near = canvas.grown(0, LONGEST / 4);
        Set<Double> passages = new HashSet<>();
        for (Route route : routes) {
            OptionalDouble passage = route.passage(near);
            if (passage.isEmpty() || passages.add(passage.getAsDouble())) {
                route.pieces().forEach(lines::add);
            }
        }
    }

    void take(Box label) {
        taken.add(label.grown(0, -LEADING));
    }

    boolean isFree(Box label, Figure owner) {
        return label.left() >= canvas.left()
                && label.right() <= canvas.right()
                && others(label.grown(2, -LEADING), owner).findAny().isEmpty();
    }

    boolean isStruck(Box label) {
        return !lines.touching(label.grown(CLEARANCE, -LEADING)).isEmpty();
    }

    /** The part of a span that is in view, up to a figure that starts over it. */
    Box inside(Figure figure) {
        Box box = figure.box();
        double end = figure.badge()
                .filter(badge -> badge.top() >= box.top())
                .map(Box::left)
                .orElse(box.right());
        Box shown = box.across(Math.max(box.left(), canvas.left()), Math.min(end, canvas.right()));
        double next = others(shown, figure)
                .mapToDouble(Box::left)
                .filter(left -> left > box.left())
                .min()
                .orElse(shown.right());
        return shown.across(shown.left() + INSET, next - INSET / 2);
    }

    /** The level is the height that the text would take. Room starts after a date that stands at the end. */
    Box right(Figure figure, Box level, double from) {
        Box all = level.across(from + GAP, Math.min(from + GAP + LONGEST, canvas.right()));
        return all.across(
                all.left(),
                others(all.grown(GAP - 1, -LEADING), figure)
                        .mapToDouble(other -> other.left() - GAP)
                        .min()
                        .orElse(all.right()));
    }

    /**
     * Where the room on the right would start after the upright of a link that turns just behind the figure. It is
     * never past another figure, whose label it would seem.
     */
    double pastTurn(Figure figure, Box level, double from) {
        return lines.touching(level.across(from, from + FURTHEST_TURN)).stream()
                .filter(piece -> piece.width() < piece.height())
                .mapToDouble(piece -> piece.right() - 1)
                .filter(turn -> others(level.across(from, turn).grown(0, -LEADING), figure)
                        .findAny()
                        .isEmpty())
                .max()
                .orElse(from);
    }

    /** The same on the left. */
    double beforeTurn(Figure figure, Box level, double from) {
        return lines.touching(level.across(from - FURTHEST_TURN, from)).stream()
                .filter(piece -> piece.width() < piece.height())
                .mapToDouble(piece -> piece.left() + 1)
                .filter(turn -> others(level.across(turn, from).grown(0, -LEADING), figure)
                        .findAny()
                        .isEmpty())
                .min()
                .orElse(from);
    }

    Box left(Figure figure, Box level, double from) {
        Box all = level.across(Math.max(from - GAP - LONGEST, canvas.left() + 2), Math.min(from - GAP, canvas.right()));
        return all.across(
                others(all.grown(GAP - 1, -LEADING), figure)
                        .mapToDouble(other -> other.right() + GAP)
                        .max()
                        .orElse(all.left()),
                all.right());
    }

    /** Above or below a figure, for a text of this width that is aligned to the part of the level that is in view. */
    Box along(Figure figure, Box level, double width, double alignment) {
        Box shown = level.across(Math.max(level.left(), canvas.left()), Math.min(level.right(), canvas.right()));
        double left = Math.max(canvas.left() + 2, shown.left() + (shown.width() - width) * alignment);
        Box all = level.across(left, Math.min(left + Math.min(width, LONGEST), canvas.right()));
        return all.across(
                left,
                others(all.grown(0, -LEADING), figure)
                        .mapToDouble(other -> other.left() - GAP)
                        .min()
                        .orElse(all.right()));
    }

    private Stream<Box> others(Box room, Figure owner) {
        return room.width() <= 0
                ? Stream.empty()
                : taken.touching(room).stream().filter(other -> other != owner.box());
    }
}
