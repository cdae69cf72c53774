package org.planwright.chart.surface;

import org.jspecify.annotations.Nullable;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;

/**
 * The font of a text, and its colour.
 *
 * @param colour null for one that suits what is behind it
 */
public record TextLook(Typeface face, @Nullable Colour colour) {
    public static final TextLook PLAIN = new TextLook(Typeface.PLAIN, null);

    private static final double PIXELS_PER_POINT = 4.0 / 3;

    /** This look, changed in what the lettering gives. */
    public TextLook with(@Nullable Lettering lettering) {
        if (lettering == null) {
            return this;
        }
        return new TextLook(
                new Typeface(
                        lettering.family().isEmpty() ? face.family() : lettering.family(),
                        lettering.points() == 0 ? face.size() : lettering.points() * PIXELS_PER_POINT,
                        face.bold() || lettering.bold(),
                        face.italic() || lettering.italic()),
                lettering.colour() == null ? colour : lettering.colour());
    }

    public TextLook bold() {
        return new TextLook(new Typeface(face.family(), face.size(), true, face.italic()), colour);
    }

    /** Smaller by so many pixels. */
    public TextLook smaller(double by) {
        return new TextLook(new Typeface(face.family(), face.size() - by, face.bold(), face.italic()), colour);
    }
}
