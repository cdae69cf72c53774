package org.planwright.chart.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;

/** Breaks a line where it would strike through something. */
public final class BrokenLine {
    private BrokenLine() {}

    /** A part of a straight stretch, in shares of its length. */
    private record Part(double from, double to) {
        static final Part ALL = new Part(0, 1);

        /** What is left of it between two edges, on an axis along which the stretch goes from a start by a step. */
        Part between(double start, double step, double low, double high) {
            if (step == 0) {
                return start > low && start < high ? this : new Part(0, 0);
            }
            double one = (low - start) / step;
            double other = (high - start) / step;
            return new Part(Math.max(from, Math.min(one, other)), Math.min(to, Math.max(one, other)));
        }
    }

    /** The pieces of the path that lie outside all the boxes. */
    public static List<List<Spot>> around(List<Spot> path, List<Box> boxes) {
        List<List<Spot>> pieces = new ArrayList<>();
        List<Spot> piece = new ArrayList<>(path.subList(0, 1));
        for (int i = 1; i < path.size(); i++) {
            Spot from = path.get(i - 1);
            Spot to = path.get(i);
            double done = 0;
            for (Part gap : gaps(from, to, boxes)) {
                if (gap.from() > done) {
                    piece.add(from.towards(to, gap.from()));
                }
                pieces.add(piece);
                done = Math.max(done, gap.to());
                piece = new ArrayList<>(List.of(from.towards(to, done)));
            }
            if (done < 1) {
                piece.add(to);
            }
        }
        pieces.add(piece);
        pieces.removeIf(each -> each.size() < 2);
        return pieces;
    }

    private static List<Part> gaps(Spot from, Spot to, List<Box> boxes) {
        Box reach = Box.between(from, to);
        List<Part> gaps = new ArrayList<>();
        for (Box box : boxes) {
            if (box.intersects(reach)) {
                Part inside = Part.ALL
                        .between(from.x(), to.x() - from.x(), box.left(), box.right())
                        .between(from.y(), to.y() - from.y(), box.top(), box.bottom());
                if (inside.from() < inside.to()) {
                    gaps.add(inside);
                }
            }
        }
        gaps.sort(Comparator.comparingDouble(Part::from));
        return gaps;
    }
}
