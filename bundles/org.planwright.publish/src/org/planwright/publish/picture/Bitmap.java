package org.planwright.publish.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.core.document.Refusal;
import org.planwright.model.values.Colour;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.text.Messages;

/** Paints a page into pixels. */
public final class Bitmap extends ShapeSurface {
    private static final long MOST_PIXELS = 250_000_000;
    private static final int BYTES_PER_PIXEL = 4;

    private final Graphics2D graphics;
    private final Box part;

    private Bitmap(PrintedPages pages, Graphics2D graphics, Box part) {
        super(pages);
        this.graphics = graphics;
        this.part = part;
    }

    /** At the resolution of the settings. */
    public static BufferedImage of(PrintedPages pages, int page, IProgressMonitor monitor) {
        return of(
                pages,
                page,
                pages.size(),
                pages.pointsPerPixel() * pages.settings().get(PrintOption.DPI) / 72,
                monitor);
    }

    /**
     * A part of a page, enlarged by a factor.
     *
     * @throws Refusal if that takes more than a third of the memory
     */
    public static BufferedImage of(PrintedPages pages, int page, Box part, double zoom, IProgressMonitor monitor) {
        long width = Math.max(1, Math.round(part.width() * zoom));
        long height = Math.max(1, Math.round(part.height() * zoom));
        if ((double) width * height > Math.min(MOST_PIXELS, Runtime.getRuntime().maxMemory() / 3 / BYTES_PER_PIXEL)) {
            throw new Refusal(Messages.get("picture.tooLarge", width, height));
        }
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(zoom, zoom);
            graphics.translate(-part.left(), -part.top());
            pages.paint(page, new Bitmap(pages, graphics, part), monitor);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    @Override
    protected boolean isOutOfSight(Box box) {
        return super.isOutOfSight(box) || !box.intersects(part);
    }

    @Override
    protected void fill(Shape shape, Colour colour) {
        graphics.setColor(new Color(colour.rgb()));
        graphics.fill(shape);
    }

    @Override
    protected void stroke(Shape shape, Pen pen) {
        graphics.setColor(new Color(pen.colour().rgb()));
        graphics.setStroke(strokeOf(pen));
        graphics.draw(shape);
    }

    @Override
    protected void within(Box box, Runnable painting) {
        Shape outer = graphics.getClip();
        graphics.setClip(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
        painting.run();
        graphics.setClip(outer);
    }
}
