package org.planwright.storage.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Limits;
import org.planwright.storage.Mode;

/** What stands before the snapshot, one processing instruction a line. */
public record Header(Mode mode, Lineage lineage) {
    static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);
    private static final byte[] INSTRUCTION = "<?".getBytes(StandardCharsets.US_ASCII);
    private static final Pattern FIRST =
            Pattern.compile("<\\?planwright format=\"\\d+\" mode=\"(single|shared)\" generation=\"(\\w{1,64})\"\\?>");
    private static final Pattern ANCESTORS = Pattern.compile("<\\?ancestors ([\\w ]+)\\?>");
    private static final Pattern WRITER = Pattern.compile("<\\?writer id=\"(\\w{1,64})\" counter=\"(\\d{1,18})\"\\?>");

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(Signature.DECLARATION);
        lines.add(Signature.OPENING + Signature.VERSION + "\" mode=\""
                + mode.name().toLowerCase(Locale.ROOT) + "\" generation=\"" + lineage.generation() + "\"?>");
        if (!lineage.ancestors().isEmpty()) {
            lines.add("<?ancestors " + String.join(" ", lineage.ancestors()) + "?>");
        }
        lineage.writers()
                .forEach((id, counter) -> lines.add("<?writer id=\"" + id + "\" counter=\"" + counter + "\"?>"));
        return lines;
    }

    /** Reads from the start of the file, and stops on the first line of the snapshot. */
    static Header read(SnapshotLines source) throws IOException {
        Lines line = source.lines();
        source.advance(BYTE_ORDER_MARK);
        source.advance();
        Matcher first = FIRST.matcher(line.text());
        if (!first.matches()) {
            throw FormatException.unknown(line.number(), line.text().replaceFirst(".*generation=\"\\w*\"", ""));
        }
        List<String> ancestors = List.of();
        List<ChangeId> writers = new ArrayList<>();
        while (source.advance() && line.startsWith(INSTRUCTION)) {
            Matcher parts = WRITER.matcher(line.text());
            if (parts.matches() && writers.size() < Limits.ELEMENTS) {
                writers.add(new ChangeId(parts.group(1), Long.parseLong(parts.group(2))));
            } else if (parts.usePattern(ANCESTORS).matches()) {
                ancestors = List.of(parts.group(1).split(" ", 1000));
            } else {
                throw FormatException.unknown(line.number(), line.text());
            }
        }
        return new Header(
                Mode.valueOf(first.group(1).toUpperCase(Locale.ROOT)),
                new Lineage(first.group(2), ancestors, Collections.emptySortedMap()).with(writers));
    }
}
