package org.planwright.ui.properties.text;

import org.planwright.model.EndMark;
import org.planwright.model.HorizontalAlignment;
import org.planwright.model.Numbering;
import org.planwright.model.Routing;
import org.planwright.model.RowLayoutKind;
import org.planwright.model.Side;
import org.planwright.model.SpanShape;
import org.planwright.model.VerticalAlignment;
import org.planwright.model.values.LineStyle;

/** What users call the values that only the fields of this bundle offer. */
public final class Words {
    private Words() {}

    public static String pixels(int width) {
        return Messages.get("line.pixels", width);
    }

    public static String of(LineStyle style) {
        return switch (style) {
            case SOLID -> Messages.get("line.solid");
            case DASHED -> Messages.get("line.dashed");
            case DOTTED -> Messages.get("line.dotted");
            case DASH_DOT -> Messages.get("line.dashDot");
            case NONE -> Messages.get("word.none");
        };
    }

    public static String of(EndMark mark) {
        return switch (mark) {
            case AUTOMATIC -> Messages.get("word.automatic");
            case NONE -> Messages.get("word.none");
            case ARROW -> Messages.get("mark.arrow");
            case OPEN_ARROW -> Messages.get("mark.openArrow");
            case HOLLOW_ARROW -> Messages.get("mark.hollowArrow");
            case DOT -> Messages.get("mark.dot");
        };
    }

    public static String of(Side side) {
        return switch (side) {
            case AUTOMATIC -> Messages.get("word.automatic");
            case LEFT -> Messages.get("word.left");
            case RIGHT -> Messages.get("word.right");
            case TOP -> Messages.get("word.top");
            case BOTTOM -> Messages.get("word.bottom");
        };
    }

    public static String of(Routing routing) {
        return switch (routing) {
            case AUTOMATIC -> Messages.get("word.automatic");
            case ORTHOGONAL -> Messages.get("routing.orthogonal");
            case STRAIGHT -> Messages.get("routing.straight");
        };
    }

    public static String of(HorizontalAlignment alignment) {
        return switch (alignment) {
            case LEFT -> Messages.get("word.left");
            case CENTRE -> Messages.get("word.centre");
            case RIGHT -> Messages.get("word.right");
        };
    }

    public static String of(VerticalAlignment alignment) {
        return switch (alignment) {
            case AUTOMATIC -> Messages.get("word.automatic");
            case TOP -> Messages.get("word.top");
            case MIDDLE -> Messages.get("word.middle");
            case BOTTOM -> Messages.get("word.bottom");
        };
    }

    public static String of(SpanShape shape) {
        return shape == SpanShape.BAR ? Messages.get("shape.bar") : Messages.get("shape.line");
    }

    public static String of(RowLayoutKind layout) {
        return layout == RowLayoutKind.INDENTED ? Messages.get("layout.indented") : Messages.get("layout.nested");
    }

    public static String of(Numbering numbering) {
        return switch (numbering) {
            case NONE -> Messages.get("word.none");
            case PLAIN -> Messages.get("numbering.plain");
            case OUTLINE -> Messages.get("numbering.outline");
        };
    }
}
