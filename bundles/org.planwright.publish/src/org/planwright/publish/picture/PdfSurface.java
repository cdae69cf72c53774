package org.planwright.publish.picture;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.model.values.Colour;
import org.planwright.publish.fonts.Face;
import org.planwright.publish.fonts.FontBook;
import org.planwright.publish.pages.PrintedPages;

/** Paints one page of a PDF. */
final class PdfSurface extends ShapeSurface {
    /** The line round the letters of a font that has no bold, as a share of their size. */
    private static final float THICKENING = 0.035f;

    private final PDPageContentStream content;
    private final Function<Face, Optional<PDType0Font>> embedded;

    private interface Step {
        void run() throws IOException;
    }

    PdfSurface(PrintedPages pages, PDPageContentStream content, Function<Face, Optional<PDType0Font>> embedded) {
        super(pages);
        this.content = content;
        this.embedded = embedded;
    }

    private static void io(Step step) {
        try {
            step.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void path(Shape shape) throws IOException {
        if (shape instanceof Rectangle2D box) {
            content.addRect((float) box.getX(), (float) box.getY(), (float) box.getWidth(), (float) box.getHeight());
            return;
        }
        trace(shape, (type, points) -> {
            switch (type) {
                case PathIterator.SEG_MOVETO -> content.moveTo(points[0], points[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(points[0], points[1]);
                case PathIterator.SEG_CUBICTO ->
                    content.curveTo(points[0], points[1], points[2], points[3], points[4], points[5]);
                default -> content.closePath();
            }
        });
    }

    private void fillWith(Colour colour) throws IOException {
        content.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }

    private void strokeWith(Pen pen) throws IOException {
        content.setStrokingColor(
                pen.colour().red() / 255f,
                pen.colour().green() / 255f,
                pen.colour().blue() / 255f);
        content.setLineWidth((float) pen.width());
        content.setLineDashPattern(dashes(pen), 0);
    }

    @Override
    protected void fill(Shape shape, Colour colour) {
        io(() -> {
            fillWith(colour);
            path(shape);
            content.fill();
        });
    }

    @Override
    protected void stroke(Shape shape, Pen pen) {
        io(() -> {
            strokeWith(pen);
            path(shape);
            content.stroke();
        });
    }

    @Override
    protected void within(Box box, Runnable painting) {
        io(() -> {
            content.saveGraphicsState();
            path(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
            content.clip();
            painting.run();
            content.restoreGraphicsState();
        });
    }

    @Override
    protected void write(FontBook.Run run, Spot start, Colour colour) {
        run.face()
                .filter(face -> run.isSimple())
                .flatMap(embedded)
                .filter(font -> canEncode(font, run.text()))
                .ifPresentOrElse(
                        font -> io(() -> show(run, font, start, colour)), () -> super.write(run, start, colour));
    }

    private static boolean canEncode(PDType0Font font, String text) {
        try {
            return font.encode(text).length > 0;
        } catch (IOException | IllegalArgumentException lacking) {
            return false;
        }
    }

    /** A font can draw a letter and a radical with one glyph, so the text itself goes along, for searching. */
    private void show(FontBook.Run run, PDType0Font font, Spot start, Colour colour) throws IOException {
        boolean ambiguous = run.text().chars().anyMatch(Character::isIdeographic);
        if (ambiguous) {
            COSDictionary actual = new COSDictionary();
            actual.setString(COSName.ACTUAL_TEXT, run.text());
            content.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(actual));
        }
        fillWith(colour);
        if (run.isThickened()) {
            strokeWith(Pen.solid(colour, run.typeface().size() * THICKENING));
        }
        content.beginText();
        content.setRenderingMode(run.isThickened() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.setFont(font, (float) run.typeface().size());
        content.setTextMatrix(new Matrix(
                1, 0, run.typeface().italic() ? (float) FontBook.SLANT : 0, -1, (float) start.x(), (float) start.y()));
        content.showText(run.text());
        content.endText();
        if (ambiguous) {
            content.endMarkedContent();
        }
    }
}
