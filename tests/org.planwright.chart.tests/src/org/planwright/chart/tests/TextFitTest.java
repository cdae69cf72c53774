package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;

class TextFitTest {
    private static List<String> wrap(String text, int letters, int lines) {
        return TextFit.wrap(
                text, new Box(0, 0, 7 * letters, lines * Typeface.PLAIN.lineHeight()), Typeface.PLAIN, Desk.MEASURE);
    }

    @Test
    void wrapsAtWordsAndLineBreaks() {
        assertEquals(List.of("The city", "asked", "", "twice"), wrap("The city asked\r\n\ntwice", 10, 5));
    }

    @Test
    void wrapsJapaneseAndWordsLongerThanALine() {
        // A small kana must not begin a line.
        assertEquals(List.of("設計レ", "ビュー会", "議"), wrap("設計レビュー会議", 4, 3));
        assertEquals(List.of("abcd", "efgh", "ij"), wrap("abcdefghij", 4, 3));
    }

    @Test
    void theLastLineShowsThatMoreFollows() {
        assertEquals(List.of("one two", "three f…"), wrap("one two three four five", 8, 2));
    }

    @Test
    void neverCutsACharacterInHalf() {
        assertEquals("a🚀…", TextFit.shorten("a🚀🚀🚀", 7 * 5, Typeface.PLAIN, Desk.MEASURE));
        assertEquals(List.of("🚀", "🚀"), wrap("🚀🚀", 1, 3));
    }

    @Test
    void neverMeasuresAHugeText() {
        AtomicInteger longest = new AtomicInteger();
        TextMeasure measure = (line, typeface) -> {
            longest.accumulateAndGet(line.length(), Math::max);
            return Desk.MEASURE.width(line, typeface);
        };

        List<String> lines = TextFit.wrap("word ".repeat(200_000), new Box(0, 0, 200, 100), Typeface.PLAIN, measure);

        assertEquals(5, lines.size());
        assertTrue(longest.get() < 1000);
    }
}
