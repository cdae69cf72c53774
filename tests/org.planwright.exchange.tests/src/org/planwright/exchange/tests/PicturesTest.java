package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.chart.surface.Box;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.Bitmap;
import org.planwright.publish.picture.PictureFormat;
import org.planwright.storage.PlanFileException;

/** PDF, SVG and PNG files. */
class PicturesTest {
    private static final String ASIAN = "設計レビュー 검토 需求";

    @TempDir
    Path folder;

    private static Plan saying(String text) {
        Plan plan = Plans.chains(2);
        plan.getLinks().clear();
        Row row = plan.getRows().get(0);
        row.setText(text);
        row.getSchedules().get(0).setText(text);
        row.getSchedules().get(0).setTiming(Plans.march(1, 20));
        Memo memo = NewElements.memo(text, Plans.march(8, 8).start());
        memo.setWidth(300);
        plan.getRows().get(1).getMemos().add(memo);
        return plan;
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.map(file -> String.valueOf(file.getFileName())).sorted().toList();
        }
    }

    @Test
    void asianTextIsInThePdfInSubsetsOfFonts() throws Exception {
        Path pdf = folder.resolve("a.pdf");
        assertEquals(List.of(), Prints.write(saying(ASIAN), pdf));
        assertEquals(
                3,
                Pattern.compile(ASIAN.replace(" ", " *"))
                        .matcher(Prints.texts(pdf).get(0))
                        .results()
                        .count());
        List<String> fonts =
                Prints.run("pdffonts", pdf.toString()).lines().skip(2).toList();
        assertTrue(fonts.size() > 2 && fonts.stream().allMatch(font -> font.contains("yes yes yes")), fonts.toString());
        assertTrue(Files.size(pdf) < 200_000);
    }

    @Test
    void asianTextIsInTheSvgWithItsFonts() throws Exception {
        Path svg = folder.resolve("a.svg");
        assertEquals(List.of(), Prints.write(saying(ASIAN), svg));
        String text = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent();
        assertEquals(3, Pattern.compile(ASIAN).matcher(text).results().count());
        assertTrue(Pattern.compile("<text[^>]* class=\"pw\\d\"[^>]*>검토")
                .matcher(Files.readString(svg))
                .find());
    }

    /** Letters that were dropped or drawn as boxes would look the same as others. */
    @ParameterizedTest
    @ValueSource(strings = {"設計", "レビ", "검토", "需求"})
    void asianLettersAreDrawnInEachPlaceOfThePng(String letters) throws Exception {
        String swapped = new StringBuilder(letters).reverse().toString();
        Prints.write(saying(swapped), folder.resolve("b.png"));
        BufferedImage other = ImageIO.read(folder.resolve("b.png").toFile());
        try (PrintedPages pages = Prints.pages(saying(letters))) {
            BufferedImage image = Bitmap.of(pages, 0, new NullProgressMonitor());
            double zoom = image.getWidth() / pages.size().width();
            List<Box> places = new Tracing(pages, 0)
                    .words.stream()
                            .filter(word -> word.text().equals(letters))
                            .map(Tracing.Word::box)
                            .toList();
            assertEquals(3, places.size());
            places.forEach(box -> assertFalse(Arrays.equals(pixels(image, box, zoom), pixels(other, box, zoom))));
        }
    }

    private static int[] pixels(BufferedImage image, Box box, double zoom) {
        int width = (int) (box.width() * zoom);
        return image.getRGB(
                (int) (box.left() * zoom),
                (int) (box.top() * zoom),
                width,
                (int) (box.height() * zoom),
                null,
                0,
                width);
    }

    @Test
    void aLetterThatNoFontHasIsNamed() throws Exception {
        Imports.assertMentions(
                String.join("", Prints.write(saying("a" + Character.toString(0x50000)), folder.resolve("a.pdf"))),
                "U+50000");
    }

    @Test
    void severalPagesOfAPictureGetNumbers() throws Exception {
        Prints.write(Plans.chains(60), folder.resolve("a.b.svg"), "pages", "2-");
        assertEquals(List.of("a.b-2.svg", "a.b-3.svg"), files());
    }

    @Test
    void aPictureTooLargeIsRefusedWithAdviceAndLeavesNoFile() throws IOException {
        Plan plan = Plans.chains(2000);
        Imports.assertMentions(
                assertThrows(
                                PlanFileException.class,
                                () -> Prints.write(plan, folder.resolve("a.png"), "whole", "true", "dpi", "1200"))
                        .getMessage(),
                "a.png",
                "lower resolution");
        Imports.assertMentions(
                assertThrows(
                                PlanFileException.class,
                                () -> Prints.write(plan, folder.resolve("a.pdf"), "whole", "true"))
                        .getMessage(),
                "several pages");
        assertEquals(List.of(), files());
    }

    @ParameterizedTest
    @EnumSource(PictureFormat.class)
    void aCancelledExportLeavesWhatWasThere(PictureFormat format) throws IOException {
        Path file = Files.writeString(folder.resolve("a." + format.extension()), "before");
        NullProgressMonitor halfway = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                setCanceled(true);
            }
        };
        try (PrintedPages pages = Prints.pages(Plans.chains(1500), "dpi", "30")) {
            assertThrows(OperationCanceledException.class, () -> format.write(pages, file, halfway));
        }
        assertEquals(List.of("a." + format.extension()), files());
        assertEquals("before", Files.readString(file));
    }
}
