package org.planwright.exchange.canvas;

import java.util.List;
import java.util.Optional;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.model.EndMark;
import org.planwright.model.HorizontalAlignment;
import org.planwright.model.LabelPosition;
import org.planwright.model.PointShape;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.SpanShape;
import org.planwright.model.VerticalAlignment;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;
import org.planwright.model.values.LineStyle;
import org.planwright.model.values.Stroke;

/** Reads the fields of an import file that say how rows and schedules look. */
final class CanvasLooks {
    private static final List<LineStyle> STYLES = List.of(
            LineStyle.SOLID,
            LineStyle.DASHED,
            LineStyle.DOTTED,
            LineStyle.DASH_DOT,
            LineStyle.DASH_DOT,
            LineStyle.NONE);
    private static final List<PointShape> POINTS = List.of(
            PointShape.CIRCLE,
            PointShape.DOUBLE_CIRCLE,
            PointShape.SQUARE,
            PointShape.TRIANGLE_UP,
            PointShape.TRIANGLE_DOWN,
            PointShape.DIAMOND,
            PointShape.STAR);
    private static final List<LabelPosition> LABELS = List.of(
            LabelPosition.INSIDE, LabelPosition.ABOVE, LabelPosition.RIGHT, LabelPosition.BELOW, LabelPosition.LEFT);
    private static final List<EndMark> MARKS =
            List.of(EndMark.NONE, EndMark.OPEN_ARROW, EndMark.ARROW, EndMark.HOLLOW_ARROW, EndMark.DOT);
    private static final Colour BLACK = new Colour(0);
    private static final Colour WHITE = new Colour(0xFFFFFF);
    private static final int USUAL_HEIGHT = 8;

    private CanvasLooks() {}

    static void copy(CanvasLine line, Row row) {
        font(line, 5).ifPresent(row::setFont);
        line.colour(6).ifPresent(row::setBackground);
        line.whole(7, 0, Short.MAX_VALUE).ifPresent(height -> row.setHeight(Limits.clampPixels(height)));
        line.whole(8, 0, Short.MAX_VALUE).ifPresent(width -> row.setWidth(Limits.clampPixels(width)));
        line.read(9, NewElements::document).ifPresent(row.getDocuments()::add);
        stroke(line, 10).ifPresent(row::setBorder);
        stroke(line, 13).ifPresent(row::setChildBorder);
    }

    static void copy(CanvasLine line, Schedule schedule) {
        boolean point = schedule.getTiming().isPoint();
        schedule.setFill(line.colour(12).orElse(WHITE));
        line.read(16, NewElements::document).ifPresent(schedule.getDocuments()::add);
        if (point) {
            schedule.setPointShape(line.choice(17, POINTS).orElse(POINTS.get(1)));
        } else {
            line.choice(17, List.of(SpanShape.LINE, SpanShape.BAR)).ifPresent(schedule::setSpanShape);
        }
        line.whole(18, -1, Limits.LARGEST_PIXELS).filter(top -> top >= 0).ifPresent(schedule::setOffset);
        schedule.setBarHeight(
                line.whole(19, Limits.LOWEST_BAR, Limits.LARGEST_PIXELS).orElse(USUAL_HEIGHT));
        font(line, 20).ifPresent(schedule::setFont);
        schedule.setLabelPosition(line.choice(21, LABELS)
                .filter(place -> !point || place != LabelPosition.INSIDE)
                .orElse(LabelPosition.BELOW));
        schedule.setVerticalAlignment(
                line.choice(22, List.of(VerticalAlignment.TOP, VerticalAlignment.MIDDLE, VerticalAlignment.BOTTOM))
                        .orElse(VerticalAlignment.MIDDLE));
        line.choice(23, List.of(HorizontalAlignment.LEFT, HorizontalAlignment.CENTRE, HorizontalAlignment.RIGHT))
                .ifPresent(schedule::setHorizontalAlignment);
        schedule.setBorder(stroke(line, 24).orElse(new Stroke(LineStyle.SOLID, 1, BLACK)));
        line.choice(27, MARKS).ifPresent(schedule::setStartMark);
        line.choice(28, MARKS).ifPresent(schedule::setEndMark);
    }

    /** Black is left to the theme. */
    private static Optional<Lettering> font(CanvasLine line, int field) {
        return line.colour(field)
                .filter(colour -> !colour.equals(BLACK))
                .map(colour -> new Lettering("", 0, false, false, colour));
    }

    /** Style, width and colour; empty if all three are. */
    private static Optional<Stroke> stroke(CanvasLine line, int first) {
        Optional<LineStyle> style = line.choice(first, STYLES);
        Optional<Integer> width = line.whole(first + 1, 0, Short.MAX_VALUE);
        Optional<Colour> colour = line.colour(first + 2);
        return style.isEmpty() && width.isEmpty() && colour.isEmpty()
                ? Optional.empty()
                : Optional.of(new Stroke(
                        style.orElse(LineStyle.SOLID),
                        Math.max(1, Math.min(Stroke.WIDEST, width.orElse(1))),
                        colour.orElse(BLACK)));
    }
}
