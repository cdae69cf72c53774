package org.planwright.ui.text;

import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.planwright.model.values.Colour;

/** The colours offered for fills. */
public enum Swatch {
    BLUE(0xA0BAEC),
    GREEN(0x98D0BA),
    AMBER(0xECCA94),
    PURPLE(0xC3B2E8),
    RED(0xEDA39D),
    TEAL(0x8FD0D8),
    PINK(0xEBB0D2),
    GREY(0xBCC3CE);

    private static final int SIZE = 16;

    private final Colour colour;

    Swatch(int rgb) {
        colour = new Colour(rgb);
    }

    public Colour colour() {
        return colour;
    }

    public String label() {
        return switch (this) {
            case BLUE -> Messages.get("colour.blue");
            case GREEN -> Messages.get("colour.green");
            case AMBER -> Messages.get("colour.amber");
            case PURPLE -> Messages.get("colour.purple");
            case RED -> Messages.get("colour.red");
            case TEAL -> Messages.get("colour.teal");
            case PINK -> Messages.get("colour.pink");
            case GREY -> Messages.get("colour.grey");
        };
    }

    /** The name of a swatch, or the digits of any other colour. */
    public static String label(Colour colour) {
        return Stream.of(values())
                .filter(swatch -> swatch.colour.equals(colour))
                .findFirst()
                .map(Swatch::label)
                .orElse(colour.toString());
    }

    /** A square of the colour. */
    public static ImageDescriptor picture(Colour colour) {
        return ImageDescriptor.createFromImageDataProvider(zoom -> {
            int size = SIZE * zoom / 100;
            RGB rgb = new RGB(colour.red(), colour.green(), colour.blue());
            return new ImageData(size, size, 1, new PaletteData(rgb, rgb));
        });
    }
}
