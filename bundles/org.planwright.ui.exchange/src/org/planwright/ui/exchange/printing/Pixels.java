package org.planwright.ui.exchange.printing;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Hands a painted page to SWT. */
final class Pixels {
    private Pixels() {}

    static ImageData of(BufferedImage image) {
        ImageData data =
                new ImageData(image.getWidth(), image.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        data.setPixels(0, 0, pixels.length, pixels, 0);
        return data;
    }
}
