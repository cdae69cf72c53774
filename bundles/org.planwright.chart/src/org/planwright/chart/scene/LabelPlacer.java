package org.planwright.chart.scene;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.LinkType;
import org.planwright.model.Schedule;

/** Places the labels of one lane so that they stay in view and keep off each other and off their neighbours. */
final class LabelPlacer {
    private static final Typeface FACE = Typeface.PLAIN;
    private static final double INSET = 6;
    private static final double GAP = 7;
    /** Clears the upright of a link that turns just after its source. */
    private static final double PAST_TURN = 14;

    private static final double LONGEST = 400;

    private final Box canvas;
    private final TextMeasure measure;
    /** By the id of its source, how far to the right a link runs before it first turns. */
    private final Map<String, Double> turns = new HashMap<>();

    LabelPlacer(Box canvas, List<Route> routes, TextMeasure measure) {
        this.canvas = canvas;
        this.measure = measure;
        for (Route route : routes) {
            double turn = route.path().get(1).x();
            if (route.link().getType() != LinkType.NONE) {
                turns.merge(route.link().getSource().getId(), turn, Math::max);
            }
        }
    }

    /** The figures are the schedules of one lane, from left to right. */
    void place(List<Figure> figures, List<Label> labels) {
        double taken = canvas.left();
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            double next = i + 1 < figures.size() ? figures.get(i + 1).box().left() : Double.MAX_VALUE;
            Optional<Label> label = place(figure, taken, next);
            label.ifPresent(labels::add);
            taken = Math.max(
                    taken,
                    Math.max(
                            figure.box().right(),
                            label.map(placed -> placed.box().right()).orElse(taken)));
        }
    }

    private Optional<Label> place(Figure figure, double taken, double next) {
        String text = TextFit.oneLine(figure.element().getText());
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Box box = figure.box();
        double width = measure.width(text, FACE);
        Box line = new Box(0, box.centre().y() - FACE.lineHeight() / 2, 0, FACE.lineHeight());
        Box inside = line.across(
                Math.max(box.left(), canvas.left()) + INSET,
                figure.kind() == Figure.Kind.BAR ? Math.min(box.right(), Math.max(next, box.left())) - INSET / 2 : 0);
        Box right = rightOf(figure, line, next);
        Box left = line.across(Math.max(taken + GAP, box.left() - GAP - width), box.left() - GAP);
        Box room = switch (((Schedule) figure.element()).getLabelPosition()) {
            case INSIDE -> figure.kind() == Figure.Kind.BAR ? inside : right;
            case RIGHT -> right;
            case LEFT -> left;
            case ABOVE -> new Box(inside.left() - INSET, box.top() - line.height(), LONGEST, line.height());
            case BELOW -> new Box(inside.left() - INSET, box.bottom(), LONGEST, line.height());
            case AUTOMATIC -> best(width, inside, right, left, box);
        };
        String shown = TextFit.shorten(text, room.width() + 0.5, FACE, measure);
        return shown.isEmpty()
                ? Optional.empty()
                : Optional.of(new Label(
                        figure,
                        shown,
                        room.across(room.left(), room.left() + measure.width(shown, FACE)),
                        room == inside));
    }

    /** Beside the figure; raised where a link runs on from it, so that the line does not strike the text. */
    private Box rightOf(Figure figure, Box line, double next) {
        double run = Math.max(
                0,
                turns.getOrDefault(figure.element().getId(), Double.NEGATIVE_INFINITY)
                        - figure.box().right());
        boolean raised = run > 2 * PAST_TURN || run > PAST_TURN && figure.kind() == Figure.Kind.POINT;
        double left = figure.box().right() + (raised ? GAP : run + GAP);
        Box room = line.across(left, Math.min(left + LONGEST, next - GAP));
        return raised ? new Box(room.left(), room.top() - line.height() / 2, room.width(), room.height()) : room;
    }

    /** The first place where the whole text is in view, or else the one that shows most of it. */
    private Box best(double width, Box inside, Box right, Box left, Box figure) {
        List<Box> places = figure.left() < canvas.right() ? List.of(inside, right, left) : List.of(inside, right);
        if (inside.width() >= width) {
            return inside;
        }
        return places.stream()
                .filter(place -> shown(place) + 0.5 >= width)
                .findFirst()
                .orElseGet(() -> places.stream()
                        .max(Comparator.comparingDouble(this::shown))
                        .orElseThrow());
    }

    private double shown(Box place) {
        return Math.min(place.right(), canvas.right()) - place.left();
    }
}
