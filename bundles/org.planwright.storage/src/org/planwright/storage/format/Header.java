package org.planwright.storage.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Limits;
import org.planwright.storage.Mode;
import org.planwright.storage.secrets.EditHash;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.secrets.Salt;

/**
 * All that a file has besides its plan and its records. The history is written after the plan, and the rest before it,
 * one processing instruction a line.
 */
public record Header(Mode mode, Lineage lineage, History history, Protection protection) {
    static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);
    static final String SALT = "salt=\"([A-Za-z0-9+/]{22}==)\" rounds=\"([1-9]\\d{0,6})\"";

    private static final String KEY = "[A-Za-z0-9+/]{43}=";
    private static final byte[] INSTRUCTION = "<?".getBytes(StandardCharsets.US_ASCII);
    static final Pattern FIRST =
            Pattern.compile("<\\?planwright format=\"\\d+\" mode=\"(single|shared)\" generation=\"(\\w{1,64})\"\\?>");
    private static final Pattern ANCESTORS = Pattern.compile("<\\?ancestors ([\\w ]+)\\?>");
    private static final Pattern WRITER = Pattern.compile("<\\?writer id=\"(\\w{1,64})\" counter=\"(\\d{1,18})\"\\?>");
    static final Pattern EDIT = Pattern.compile("<\\?edit-password " + SALT + " hash=\"(" + KEY + ")\"\\?>");
    static final Pattern FORMER_KEYS = Pattern.compile("<\\?former-keys((?: " + KEY + "){1,100})\\?>");

    /** Without history or passwords. */
    public Header(Mode mode, Lineage lineage) {
        this(mode, lineage, History.EMPTY, Protection.NONE);
    }

    public Header with(Protection other) {
        return new Header(mode, lineage, history, other);
    }

    /** The state of a file with this header, whose snapshot ends at the position. */
    public FileState at(Position end) {
        return new FileState(mode, lineage, end, history, protection, end.offset(), lineage);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(FileSignature.DECLARATION);
        lines.add(FileSignature.OPENING + FileSignature.VERSION + "\" mode=\""
                + mode.name().toLowerCase(Locale.ROOT) + "\" generation=\"" + lineage.generation() + "\"?>");
        EditHash hash = protection.editHash();
        if (hash != null) {
            lines.add("<?edit-password " + text(hash.salt()) + " hash=\"" + hash.value() + "\"?>");
        }
        if (!protection.formerKeys().isEmpty()) {
            lines.add("<?former-keys " + String.join(" ", protection.formerKeys()) + "?>");
        }
        if (!lineage.ancestors().isEmpty()) {
            lines.add("<?ancestors " + String.join(" ", lineage.ancestors()) + "?>");
        }
        lineage.writers()
                .forEach((id, counter) -> lines.add("<?writer id=\"" + id + "\" counter=\"" + counter + "\"?>"));
        return lines;
    }

    static String text(Salt salt) {
        return "salt=\"" + salt.value() + "\" rounds=\"" + salt.rounds() + '"';
    }

    /** From a match whose first groups are those of {@link #SALT}. */
    static Salt salt(Matcher parts) {
        return new Salt(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    /** Reads from the line with the format's version, and stops on the first line of the plan. */
    static Header read(SnapshotLines source, @Nullable Encryption encryption, Password password) throws IOException {
        LineSplitter line = source.lines();
        Matcher first = FIRST.matcher(line.text());
        if (!first.matches()) {
            throw FormatException.unknown(line.number(), line.text().replaceFirst(".*generation=\"\\w*\"", ""));
        }
        List<String> ancestors = List.of();
        List<ChangeId> writers = new ArrayList<>();
        List<String> formerKeys = List.of();
        EditHash hash = null;
        while (source.advance() && line.startsWith(INSTRUCTION)) {
            Matcher parts = WRITER.matcher(line.text());
            if (parts.matches() && writers.size() < Limits.ELEMENTS) {
                writers.add(new ChangeId(parts.group(1), Long.parseLong(parts.group(2))));
            } else if (parts.usePattern(ANCESTORS).matches()) {
                ancestors = List.of(parts.group(1).split(" ", 1000));
            } else if (parts.usePattern(EDIT).matches()) {
                hash = new EditHash(salt(parts), parts.group(3));
            } else if (parts.usePattern(FORMER_KEYS).matches()) {
                formerKeys = List.of(parts.group(1).strip().split(" "));
            } else {
                throw FormatException.unknown(line.number(), line.text());
            }
        }
        return new Header(
                Mode.valueOf(first.group(1).toUpperCase(Locale.ROOT)),
                new Lineage(first.group(2), ancestors, Collections.emptySortedMap()).with(writers),
                History.EMPTY,
                new Protection(encryption, hash, formerKeys, password));
    }
}
