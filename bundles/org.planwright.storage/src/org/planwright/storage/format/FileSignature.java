package org.planwright.storage.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.storage.text.Messages;

/** Tells from the first bytes of a file whether it is a plan, and if not, what it is. */
public final class FileSignature {
    /** The newest format that this program reads, and the one it writes. */
    public static final int VERSION = 1;

    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
    static final String OPENING = "<?planwright format=\"";

    static final int LENGTH = 512;
    private static final Pattern FORM =
            Pattern.compile("\uFEFF?\\s*<\\?xml[^>]*>\\s*" + Pattern.quote(OPENING) + "([1-9]\\d{0,8})\"");

    private final byte[] head;

    private FileSignature(byte[] head) {
        this.head = head;
    }

    public static FileSignature read(InputStream in) throws IOException {
        return new FileSignature(in.readNBytes(LENGTH));
    }

    /** True also for a plan that {@link #require} refuses with a reason of its own. */
    public boolean isPlan() {
        return Stream.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .anyMatch(charset -> FORM.matcher(new String(head, charset)).lookingAt());
    }

    /** Passes only a plan in a format that this program reads. */
    void require() throws FormatException {
        String text = new String(head, StandardCharsets.UTF_8);
        Matcher form = FORM.matcher(text);
        if (!form.lookingAt()) {
            String problem = Messages.get(diagnosis(text));
            throw hasTraces(text) ? new FormatException(problem) : FormatException.unsupported(problem);
        }
        int version = Integer.parseInt(form.group(1));
        if (version > VERSION) {
            throw FormatException.unsupported(Messages.get("format.newer", version, VERSION));
        }
    }

    /** Whether a file that does not start as a plan may still hold parts of one. */
    private static boolean hasTraces(String text) {
        return text.startsWith("\0\0\0\0") || text.contains("urn:planwright:") || text.contains("generation=\"");
    }

    private String diagnosis(String text) {
        String content = text.replace("\uFEFF", "").replace("\r", "");
        if (content.isBlank()) {
            return "format.empty";
        }
        if (content.chars().allMatch(each -> each == 0)) {
            return "format.zeroed";
        }
        if ((DECLARATION + "\n" + OPENING + VERSION).startsWith(content.replace("\0", ""))) {
            return "format.cut";
        }
        return isPlan() ? "format.utf16" : "format.foreign";
    }
}
