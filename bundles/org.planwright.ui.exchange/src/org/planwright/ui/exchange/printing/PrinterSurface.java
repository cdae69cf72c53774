package org.planwright.ui.exchange.printing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.model.values.Colour;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.ShapeSurface;

/** Paints a page on a printer. Letters go as outlines, so that paper has the fonts and widths of the preview. */
final class PrinterSurface extends ShapeSurface {
    private final GC gc;
    private final AffineTransform toPrinter;
    private Box clip;

    /** @param toPrinter applied here, because a GC with a transform applies the printer's own twice under GTK */
    PrinterSurface(PrintedPages pages, GC gc, AffineTransform toPrinter) {
        super(pages);
        this.gc = gc;
        this.toPrinter = toPrinter;
        clip = pages.size();
        gc.setFillRule(SWT.FILL_WINDING);
    }

    private void use(Shape shape, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        try {
            trace(toPrinter.createTransformedShape(shape), (type, points) -> {
                switch (type) {
                    case PathIterator.SEG_MOVETO -> path.moveTo(points[0], points[1]);
                    case PathIterator.SEG_LINETO -> path.lineTo(points[0], points[1]);
                    case PathIterator.SEG_CUBICTO ->
                        path.cubicTo(points[0], points[1], points[2], points[3], points[4], points[5]);
                    default -> path.close();
                }
            });
            use.accept(path);
        } finally {
            path.dispose();
        }
    }

    private static Color of(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    @Override
    protected void fill(Shape shape, Colour colour) {
        gc.setBackground(of(colour));
        use(shape, gc::fillPath);
    }

    /** As a filled shape, because SWT shifts lines by half a pixel. */
    @Override
    protected void stroke(Shape shape, Pen pen) {
        fill(strokeOf(pen).createStrokedShape(shape), pen.colour());
    }

    @Override
    protected void within(Box box, Runnable painting) {
        Box outer = clip;
        clipTo(box);
        painting.run();
        clipTo(outer);
    }

    private void clipTo(Box box) {
        clip = box;
        use(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()), gc::setClipping);
    }
}
