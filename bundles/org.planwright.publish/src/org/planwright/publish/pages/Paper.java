package org.planwright.publish.pages;

import java.util.List;

/** A size of paper, upright and in millimetres. */
public record Paper(String name, double width, double height) {
    public static final double POINTS_PER_MM = 72 / 25.4;
    public static final Paper A4 = new Paper("A4", 210, 297);

    /** The B sizes are the Japanese ones. */
    public static final List<Paper> ALL = List.of(
            new Paper("A5", 148, 210),
            A4,
            new Paper("A3", 297, 420),
            new Paper("A2", 420, 594),
            new Paper("A1", 594, 841),
            new Paper("A0", 841, 1189),
            new Paper("B5", 182, 257),
            new Paper("B4", 257, 364),
            new Paper("Letter", 215.9, 279.4),
            new Paper("Legal", 215.9, 355.6),
            new Paper("Tabloid", 279.4, 431.8));

    @Override
    public String toString() {
        return name;
    }
}
