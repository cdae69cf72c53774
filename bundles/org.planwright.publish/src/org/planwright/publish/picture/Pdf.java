package org.planwright.publish.picture;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Refusal;
import org.planwright.publish.fonts.Face;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.text.Messages;

/** Writes pages as a PDF. Finished pages wait in a temporary file, and each font goes in once, as a subset. */
final class Pdf {
    /** Readers show no larger page. */
    private static final double LARGEST_POINTS = 14_400;

    private final PDDocument document;
    private final Map<Face, Optional<PDType0Font>> fonts = new HashMap<>();
    private final List<Closeable> sources = new ArrayList<>();

    private Pdf(PDDocument document) {
        this.document = document;
    }

    static void write(PrintedPages pages, List<Integer> chosen, OutputStream out, IProgressMonitor monitor)
            throws IOException {
        if (Math.max(pages.size().width(), pages.size().height()) * pages.pointsPerPixel() > LARGEST_POINTS) {
            throw new Refusal(Messages.get("picture.pdfTooLarge"));
        }
        try (PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
            Pdf pdf = new Pdf(document);
            try {
                SubMonitor progress = SubMonitor.convert(monitor, chosen.size());
                for (int page : chosen) {
                    pdf.add(pages, page, progress.split(1));
                }
                document.getDocumentInformation().setTitle(pages.title());
                document.getDocumentInformation().setCreator("Planwright");
                document.save(out);
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            } finally {
                pdf.sources.forEach(IOUtils::closeQuietly);
            }
        }
    }

    private void add(PrintedPages pages, int number, IProgressMonitor monitor) throws IOException {
        float scale = (float) pages.pointsPerPixel();
        PDPage page = new PDPage(new PDRectangle(
                (float) pages.size().width() * scale, (float) pages.size().height() * scale));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.transform(
                    new Matrix(scale, 0, 0, -scale, 0, page.getMediaBox().getHeight()));
            content.setLineJoinStyle(1);
            pages.paint(
                    number, new PdfSurface(pages, content, face -> fonts.computeIfAbsent(face, this::embed)), monitor);
        }
    }

    /** Empty where its outlines are of another kind, or its licence forbids it. */
    private Optional<PDType0Font> embed(Face face) {
        if (!face.embeddable()) {
            return Optional.empty();
        }
        try {
            Face.Tables tables = face.open();
            sources.add(tables);
            // Ligatures would be narrower than what was measured.
            tables.font().setEnableGsub(false);
            return Optional.of(PDType0Font.load(document, tables.font(), true));
        } catch (IOException refused) {
            return Optional.empty();
        }
    }
}
