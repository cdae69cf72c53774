package org.planwright.publish.fonts;

import java.awt.Font;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/**
 * One font of an installed file.
 *
 * @param font at a size of {@link #EM}
 */
public record Face(Path file, Font font, boolean bold, boolean embeddable) {
    static final float EM = 100;

    /** PDFBox reports every flaw of a font. The logger is held, or it would lose its level. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    /** The font's tables, which stay readable until they are closed. */
    public record Tables(TrueTypeFont font, Closeable source) implements Closeable {
        @Override
        public void close() throws IOException {
            source.close();
        }
    }

    public Tables open() throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
            TrueTypeFont single = new TTFParser().parse(new RandomAccessReadBufferedFile(file.toFile()));
            return new Tables(single, single);
        }
        TrueTypeCollection collection = new TrueTypeCollection(file.toFile());
        List<TrueTypeFont> all = new ArrayList<>();
        collection.processAllFonts(all::add);
        return new Tables(all.get(0), collection);
    }
}
