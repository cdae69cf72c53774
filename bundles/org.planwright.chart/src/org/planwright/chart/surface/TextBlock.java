package org.planwright.chart.surface;

import java.util.ArrayList;
import java.util.List;
import org.planwright.model.values.Colour;

/** Lines of text, placed in a room. */
public record TextBlock(List<Line> lines) {
    /** One line, and the box that it fills. */
    public record Line(String text, Box box) {}

    /** Lines that are higher than the room stick out evenly, or on the side that they are not aligned to. */
    public static TextBlock place(
            List<String> texts, Box room, Typeface face, Alignment alignment, TextMeasure measure) {
        double height = face.lineHeight();
        double top = room.top() + (room.height() - texts.size() * height) * alignment.down();
        List<Line> lines = new ArrayList<>();
        for (String text : texts) {
            double width = measure.width(text, face);
            lines.add(new Line(
                    text,
                    new Box(
                            room.left() + Math.max(0, room.width() - width) * alignment.across(),
                            top + lines.size() * height,
                            width,
                            height)));
        }
        return new TextBlock(lines);
    }

    /** Breaks and shortens the text for the room. */
    public static TextBlock fit(String text, Box room, Typeface face, Alignment alignment, TextMeasure measure) {
        return place(TextFit.wrap(text, room, face, measure), room, face, alignment, measure);
    }

    public void paint(Surface surface, Typeface face, Colour colour) {
        lines.forEach(line -> surface.text(
                line.text(), new Spot(line.box().left(), line.box().centre().y()), face, colour));
    }
}
