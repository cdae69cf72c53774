package org.planwright.storage.presence;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.storage.Colleague;
import org.planwright.storage.disk.CheckedLines;

/**
 * What one session tells the others about itself.
 *
 * @param beat counts up while the session lives
 * @param holds whether it has the plan to itself, in single mode
 */
record Card(long beat, String process, boolean holds, Colleague person) {
    static final int MOST_SELECTED = 100;
    static final int MOST_BYTES = 64 << 10;

    private static final int LONGEST_NAME = 200;
    private static final Pattern FORM = Pattern.compile("(\\d{1,18}) (\\S+) (holds|shares) (.*)");

    byte[] bytes() {
        StringBuilder text = new StringBuilder(beat + " " + process + (holds ? " holds " : " shares "));
        String name = person.name();
        text.append(
                URLEncoder.encode(name.substring(0, Math.min(name.length(), LONGEST_NAME)), StandardCharsets.UTF_8));
        for (String id : person.selection()) {
            String word = URLEncoder.encode(id, StandardCharsets.UTF_8);
            if (text.length() + word.length() < MOST_BYTES / 2) {
                text.append(' ').append(word);
            }
        }
        return CheckedLines.of(text.toString());
    }

    /** Empty for one that is just being written, or is none. */
    static Optional<Card> parse(byte[] bytes) {
        Matcher parts = FORM.matcher(CheckedLines.first(bytes).orElse(""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            List<String> words = Stream.of(parts.group(4).split(" ", -1))
                    .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                    .toList();
            Colleague person = new Colleague(words.get(0), Set.copyOf(words.subList(1, words.size())));
            return Optional.of(
                    new Card(Long.parseLong(parts.group(1)), parts.group(2), "holds".equals(parts.group(3)), person));
        } catch (IllegalArgumentException foreign) {
            return Optional.empty();
        }
    }
}
