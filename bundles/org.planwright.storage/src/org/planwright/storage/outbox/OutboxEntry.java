package org.planwright.storage.outbox;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.planwright.core.change.ChangeId;
import org.planwright.storage.Mode;
import org.planwright.storage.format.ChangeReader;
import org.planwright.storage.format.ChangeWriter;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.merge.Intent;

/** One line of an outbox. A later one about the same change overrides an earlier one. */
sealed interface OutboxEntry {
    String text();

    /** The first line: what was known of the file before the changes that follow. */
    record Base(Mode mode, Lineage known) implements OutboxEntry {
        @Override
        public String text() {
            StringBuilder text = new StringBuilder("base " + mode + ' ' + known.generation());
            known.writers().forEach((writer, counter) -> text.append(' ').append(word(new ChangeId(writer, counter))));
            return text.toString();
        }
    }

    record Made(Intent intent) implements OutboxEntry {
        @Override
        public String text() {
            ChangeId reverts = intent.reverts();
            return (intent.refused() ? "refused " : "made ")
                    + (reverts == null ? "-" : word(reverts))
                    + ' '
                    + ChangeWriter.write(intent.change());
        }
    }

    /** The change has been seen in the file. */
    record Written(ChangeId id) implements OutboxEntry {
        @Override
        public String text() {
            return "written " + word(id);
        }
    }

    /** The change must never reach the file. */
    record Dropped(ChangeId id) implements OutboxEntry {
        @Override
        public String text() {
            return "dropped " + word(id);
        }
    }

    /** @throws IOException if the line is of a later version, or needs an extension that is not installed */
    static OutboxEntry parse(String text) throws IOException {
        String[] words = text.split(" ", 3);
        try {
            return switch (words[0]) {
                case "base" -> new Base(Mode.valueOf(words[1]), lineage(List.of(words[2].split(" "))));
                case "made", "refused" ->
                    new Made(new Intent(
                            ChangeReader.change(words[2]),
                            "-".equals(words[1]) ? null : id(words[1]),
                            "refused".equals(words[0])));
                case "written" -> new Written(id(words[1]));
                case "dropped" -> new Dropped(id(words[1]));
                default -> throw new IOException(words[0]);
            };
        } catch (IllegalArgumentException | IndexOutOfBoundsException unknown) {
            throw new IOException(unknown);
        }
    }

    private static Lineage lineage(List<String> words) {
        return new Lineage(words.get(0), List.of(), Collections.emptySortedMap())
                .with(words.stream().skip(1).map(OutboxEntry::id).toList());
    }

    private static String word(ChangeId id) {
        return id.writer() + ':' + id.counter();
    }

    private static ChangeId id(String word) {
        String[] parts = word.split(":");
        return new ChangeId(parts[0], Long.parseLong(parts[1]));
    }
}
