package org.planwright.publish.pages;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.publish.text.Messages;

/** Reads a choice of pages such as {@code 1-3, 5, 8-}. */
final class PageRange {
    private static final Pattern PART = Pattern.compile("(\\d{1,7})(-(\\d{1,7})?)?");

    private PageRange() {}

    /** The pages, counted from 0, in order. An empty text is all of them. */
    static List<Integer> of(String text, int count) {
        Set<Integer> pages = new TreeSet<>();
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('–', '-')
                .replace(" ", "");
        for (String part : (plain.isEmpty() || plain.equalsIgnoreCase("all") ? "1-" : plain).split(",")) {
            Matcher range = PART.matcher(part);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null
                    ? first
                    : range.group(3) == null ? count : Math.min(count, Integer.parseInt(range.group(3)));
            if (first < 1 || first > count || last < first) {
                throw new Refusal(Messages.get("pages.range", Names.quoted(text), count));
            }
            IntStream.range(first - 1, last).forEach(pages::add);
        }
        return List.copyOf(pages);
    }
}
