package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.values.Colour;
import org.planwright.publish.pages.PrintedPages;

/** Where pages break, and what each has on it. */
class PagesTest {
    private static final int ROWS = 300;

    @TempDir
    Path folder;

    /** Over two years, with rows of several heights. */
    private static Plan twoYears() {
        Plan plan = Plans.chains(ROWS);
        for (int i = 0; i < ROWS; i++) {
            int day = 1 + i * 728 / (ROWS - 1);
            plan.getRows().get(i).getSchedules().get(0).setTiming(Plans.march(day, day + 1));
            plan.getRows().get(i).setHeight(i % 7 == 0 ? 70 : 32);
        }
        return plan;
    }

    private static List<Integer> numbers(String word, String text) {
        return Pattern.compile(word + " (\\d+)")
                .matcher(text)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"A4,0,1", "A3,0,1", "A4,1,4", "A3,1,3"})
    void everyRowIsOnEachPageAcrossUnderTheRuler(String paper, String dayWidth, int across) throws Exception {
        Path pdf = folder.resolve("a.pdf");
        assertEquals(List.of(), Prints.write(twoYears(), pdf, "paper", paper, "day-width", dayWidth));
        List<String> pages = Prints.texts(pdf);

        List<Integer> all = IntStream.range(0, ROWS).boxed().toList();
        for (int column = 0; column < across; column++) {
            assertEquals(
                    all,
                    IntStream.iterate(column, page -> page < pages.size(), page -> page + across)
                            .boxed()
                            .flatMap(page -> numbers("Task", pages.get(page)).stream())
                            .toList());
        }
        assertEquals(
                all,
                numbers("Step", String.join("", pages)).stream()
                        .distinct()
                        .sorted()
                        .toList());
        for (int page = 0; page < pages.size(); page++) {
            Imports.assertMentions(pages.get(page), "300 rows", (page + 1) + " / " + pages.size());
            assertTrue(
                    Pattern.compile("202[789]")
                            .matcher(pages.get(page).split("\n", 2)[1])
                            .find(),
                    "the ruler of page " + page);
        }
        Imports.assertMentions(Prints.run("pdfinfo", pdf.toString()), "(" + paper + ")");
    }

    @ParameterizedTest
    @CsvSource({"false,0", "false,6", "true,0", "true,6"})
    void aMemoOnTheLastDayEndsOnThePaper(String whole, String dayWidth) throws Exception {
        Plan plan = Plans.chains(2);
        Memo memo = NewElements.memo(
                "Ask the client about the final colours", Plans.march(28, 28).start());
        memo.setWidth(280);
        plan.getRows().get(0).getMemos().add(memo);
        Path pdf = folder.resolve("a.pdf");

        Prints.write(plan, pdf, "whole", whole, "day-width", dayWidth);

        Imports.assertMentions(String.join("", Prints.texts(pdf)), "colours");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A4", "A3"})
    void noTextIsCutAndLinksGoOnWhereTheyLeft(String paper) {
        Plan plan = twoYears();
        plan.getLinks()
                .add(NewElements.link(
                        plan.getRows().get(2).getSchedules().get(0),
                        plan.getRows().get(ROWS - 3).getSchedules().get(0)));
        try (PrintedPages pages = Prints.pages(plan, "paper", paper)) {
            List<Double> leaving = List.of();
            for (int page = 0; page < pages.count(); page++) {
                Tracing traced = new Tracing(pages, page);
                traced.words.forEach(word -> assertTrue(
                        word.box().top() >= word.clip().top()
                                && word.box().bottom() <= word.clip().bottom(),
                        word.toString()));
                assertEquals(
                        leaving,
                        traced.uprights.stream()
                                .filter(Tracing.Stretch::leavesTop)
                                .map(Tracing.Stretch::x)
                                .distinct()
                                .sorted()
                                .toList(),
                        "page " + page);
                leaving = traced.uprights.stream()
                        .filter(Tracing.Stretch::leavesBottom)
                        .map(Tracing.Stretch::x)
                        .distinct()
                        .sorted()
                        .toList();
                assertEquals(page == pages.count() - 1, leaving.isEmpty());
            }
        }
    }

    @Test
    void aRowTallerThanAPageIsSplitAndAHeadingStaysWithItsRows() {
        Plan plan = Plans.chains(2);
        plan.getRows().get(0).setHeight(1000);
        try (PrintedPages pages = Prints.pages(plan)) {
            assertEquals(2, pages.count());
            assertTrue(new Tracing(pages, 1).texts().contains("Task 1"));
        }
        Plan many = Plans.chains(40);
        int last;
        try (PrintedPages pages = Prints.pages(many)) {
            last = Collections.max(numbers("Task", String.join(",", new Tracing(pages, 0).texts())));
        }
        many.getLinks().clear();
        many.getRows().get(last).getRows().add(many.getRows().get(last + 1));
        try (PrintedPages pages = Prints.pages(many)) {
            assertEquals(last, Collections.min(numbers("Task", String.join(",", new Tracing(pages, 1).texts()))));
        }
    }

    @Test
    void captionsStampsAndNotesStandWhereTheyAreAskedFor() {
        Plan plan = Plans.chains(30);
        plan.setTitle("");
        plan.setNotes("Mind the {page} gap");
        try (PrintedPages pages = Prints.pages(
                plan,
                "header",
                "{file} $1",
                "footer",
                "Sheet {page} of {pages}",
                "page-number",
                "none",
                "stamps",
                "Approved,,-",
                "notes",
                "true")) {
            assertTrue(new Tracing(pages, 0)
                    .texts()
                    .containsAll(List.of("shop.pwplan", "shop.pwplan $1", "Sheet 1 of 3", "Approved")));
            assertFalse(new Tracing(pages, 1).texts().contains("Approved"));
            assertTrue(new Tracing(pages, 2).texts().contains("Mind the {page} gap"));
        }
        try (PrintedPages pages = Prints.pages(plan, "stamps", "Approved", "stamps-everywhere", "true")) {
            assertTrue(new Tracing(pages, 1).texts().contains("Approved"));
        }
    }

    @Test
    void monochromeHasOnlyGreys() {
        Plan plan = Plans.chains(3);
        plan.getRows().get(0).getSchedules().get(0).setFill(new Colour(0xE04020));
        for (boolean grey : List.of(false, true)) {
            try (PrintedPages pages = Prints.pages(
                    plan, "monochrome", String.valueOf(grey), "load-graph", "true", "progress-line", "2027-03-03")) {
                assertEquals(
                        grey,
                        new Tracing(pages, 0)
                                .colours.stream()
                                        .allMatch(colour ->
                                                colour.red() == colour.green() && colour.green() == colour.blue()));
            }
        }
    }

    @Test
    void aWholePictureHasTheShapeThatIsAskedFor() {
        for (int rows : List.of(2, 60)) {
            try (PrintedPages pages = Prints.pages(Plans.chains(rows), "whole", "true", "aspect", "16:9")) {
                assertEquals(16.0 / 9, pages.size().width() / pages.size().height(), 0.01);
                assertTrue(new Tracing(pages, 0).texts().contains("Task " + (rows - 1)));
            }
        }
    }

    @Test
    void whatCannotBePrintedIsExplained() {
        Plan plan = Plans.chains(60);
        Imports.assertMentions(
                assertThrows(Refusal.class, () -> Prints.pages(plan, "margins", "100"))
                        .getMessage(),
                "no room");
        Imports.assertMentions(
                assertThrows(Refusal.class, () -> Prints.pages(plan, "to", "2020-01-01"))
                        .getMessage(),
                "before it starts");
        Imports.assertMentions(
                assertThrows(Refusal.class, () -> Prints.settings("text-size", "3"))
                        .getMessage(),
                "from 6");
        try (PrintedPages some = Prints.pages(plan, "pages", "3-, 1");
                PrintedPages none = Prints.pages(plan, "pages", "4")) {
            assertEquals(List.of(0, 2), some.chosen());
            Imports.assertMentions(assertThrows(Refusal.class, none::chosen).getMessage(), "from 1 to 3");
        }
    }
}
