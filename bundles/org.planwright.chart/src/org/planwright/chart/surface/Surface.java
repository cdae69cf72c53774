package org.planwright.chart.surface;

import java.util.List;
import org.planwright.model.values.Colour;

/** Something to paint a chart on: the screen, a page or a picture. All painting goes through these few calls. */
public interface Surface extends TextMeasure {
    /** Paints with everything outside the box cut off, in addition to any clip in force. */
    void clipped(Box box, Runnable painting);

    void fill(Box box, Colour colour);

    /** A radius of half the size makes a circle. */
    void fill(Box box, double radius, Colour colour);

    /** The line lies inside the box. */
    void outline(Box box, double radius, Pen pen);

    void polygon(List<Spot> corners, Colour colour);

    /** Like {@link #outline}, it draws nothing with a pen that is not visible. */
    void line(List<Spot> path, Pen pen);

    /** Draws one line of text that starts at the given position, which is level with the middle of its letters. */
    void text(String line, Spot start, Typeface typeface, Colour colour);

    /** Marks an area of a colour, for a surface that has no colours to tell them apart by. */
    default void pattern(Box box, Colour colour) {}

    default void centred(String text, Box box, Typeface typeface, Colour colour) {
        text(
                text,
                new Spot(
                        box.centre().x() - width(text, typeface) / 2,
                        box.centre().y()),
                typeface,
                colour);
    }
}
