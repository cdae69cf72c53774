package org.planwright.ui.properties.form;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.planwright.core.document.Limits;
import org.planwright.model.EndMark;
import org.planwright.model.Framed;
import org.planwright.model.HorizontalAlignment;
import org.planwright.model.LabelPosition;
import org.planwright.model.PointShape;
import org.planwright.model.Shaped;
import org.planwright.model.SpanShape;
import org.planwright.model.VerticalAlignment;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.properties.text.Words;
import org.planwright.ui.text.Terms;

/** The fields that schedules, memos and favourite shapes have in common. */
public final class LookFields {
    private static final List<EndMark> MARKS =
            EndMark.VALUES.stream().filter(mark -> mark != EndMark.AUTOMATIC).toList();

    private LookFields() {}

    /** Span or point, and then what applies to the one or the other. */
    public static <T extends Shaped> void addShape(
            Form<T> fields,
            Predicate<T> isPoint,
            BiConsumer<T, Boolean> setPoint,
            Function<T, PointShape> getShape,
            BiConsumer<T, PointShape> setShape) {
        fields.choice(
                new Property<>(Messages.get("field.kind"), isPoint::test, setPoint),
                List.of(false, true),
                point -> point ? Messages.get("kind.point") : Messages.get("kind.span"));
        fields.only(
                isPoint,
                points -> points.choice(
                        new Property<>(Messages.get("field.pointShape"), getShape, setShape),
                        PointShape.VALUES,
                        Terms::of));
        fields.only(
                isPoint.negate(),
                spans -> spans.choice(
                        new Property<>(Messages.get("field.spanShape"), Shaped::getSpanShape, Shaped::setSpanShape),
                        SpanShape.VALUES,
                        Words::of));
        fields.only(
                isPoint.negate().and(span -> span.getSpanShape() == SpanShape.BAR),
                bars -> bars.text(
                        new Property<>(Messages.get("field.barHeight"), Shaped::getBarHeight, Shaped::setBarHeight),
                        Notation.number(Limits.LOWEST_BAR, Limits.LARGEST_PIXELS)));
        fields.only(isPoint.negate().and(span -> span.getSpanShape() == SpanShape.LINE), lines -> {
            lines.choice(
                    new Property<>(Messages.get("field.startMark"), Shaped::getStartMark, Shaped::setStartMark),
                    MARKS,
                    Words::of);
            lines.choice(
                    new Property<>(Messages.get("field.endMark"), Shaped::getEndMark, Shaped::setEndMark),
                    MARKS,
                    Words::of);
        });
    }

    public static <T extends Framed> void addBorder(Form<T> fields) {
        fields.line(Property.optional(Messages.get("field.border"), Framed::getBorder, Framed::setBorder));
    }

    public static <T extends Framed> void addLabel(
            Form<T> fields, Function<T, LabelPosition> getter, BiConsumer<T, LabelPosition> setter) {
        fields.choice(new Property<>(Messages.get("field.label"), getter, setter), LabelPosition.VALUES, Terms::of);
        addLettering(fields);
    }

    /** The font and both alignments. */
    public static <T extends Framed> void addLettering(Form<T> fields) {
        fields.font(Property.optional(Messages.get("field.font"), Framed::getFont, Framed::setFont));
        fields.choice(
                new Property<>(
                        Messages.get("field.horizontal"),
                        Framed::getHorizontalAlignment,
                        Framed::setHorizontalAlignment),
                HorizontalAlignment.VALUES,
                Words::of);
        fields.choice(
                new Property<>(
                        Messages.get("field.vertical"), Framed::getVerticalAlignment, Framed::setVerticalAlignment),
                VerticalAlignment.VALUES,
                Words::of);
    }
}
