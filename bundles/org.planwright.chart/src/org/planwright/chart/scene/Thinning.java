package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Selection;

/** Keeps the work for a frame in proportion to its pixels, however many schedules a row crowds into them. */
final class Thinning {
    /** A scene of fewer figures is left as it is. */
    private static final int FEW = 300;

    private static final double INDISTINCT = 2.5;

    private Thinning() {}

    /** Leaves out each schedule that all but coincides with the one before it, unless only one of them is selected. */
    static List<Figure> distinct(List<Figure> figures, Selection selection) {
        if (figures.size() <= FEW) {
            return figures;
        }
        List<Figure> kept = new ArrayList<>(figures.subList(0, 1));
        for (Figure figure : figures.subList(1, figures.size())) {
            Figure last = kept.get(kept.size() - 1);
            if (!coincide(last, figure) || selection.contains(last.element()) != selection.contains(figure.element())) {
                kept.add(figure);
            }
        }
        return kept;
    }

    private static boolean coincide(Figure one, Figure other) {
        Box box = one.box();
        return one.kind() == other.kind()
                && one.kind() != Figure.Kind.MEMO
                && box.top() == other.box().top()
                && box.height() == other.box().height()
                && Math.abs(box.left() - other.box().left()) < INDISTINCT
                && Math.abs(box.right() - other.box().right()) < INDISTINCT;
    }

    /** Leaves out the lines that are so full that no label would find room, and looking for it would take long. */
    static List<Figure> withRoomForLabels(List<Figure> figures) {
        if (figures.size() <= FEW) {
            return figures;
        }
        Map<Double, Long> counts = figures.stream()
                .collect(Collectors.groupingBy(figure -> figure.box().top(), Collectors.counting()));
        return figures.stream()
                .filter(figure -> counts.getOrDefault(figure.box().top(), 0L) <= FEW)
                .toList();
    }
}
