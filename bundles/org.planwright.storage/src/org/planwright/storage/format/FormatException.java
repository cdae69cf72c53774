package org.planwright.storage.format;

import java.io.IOException;
import org.planwright.core.document.Limits;
import org.planwright.core.text.Names;
import org.planwright.storage.text.Messages;

/** Bytes that are not a plan which this version can read. The message is one sentence for the user. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final boolean pastLimit;

    public FormatException(String problem) {
        this(problem, 1, false);
    }

    private FormatException(String problem, long line, boolean pastLimit) {
        super(problem);
        this.line = line;
        this.pastLimit = pastLimit;
    }

    static FormatException damaged(long line) {
        return new FormatException(Messages.get("format.damagedLine", line), line, false);
    }

    /** Content that a later version or a missing feature would understand. Reading on would drop it. */
    static FormatException unknown(long line, String name) {
        return new FormatException(Messages.get("format.unknown", line, Names.quoted(name)), line, false);
    }

    static FormatException unknownPackage(long line, String uri) {
        return new FormatException(
                Messages.get("format.unknownPackage", line, uri.replaceAll("\\p{Cntrl}", " ")), line, false);
    }

    public static FormatException at(long line, String problem) {
        return new FormatException(Messages.get("format.atLine", line, problem), line, false);
    }

    static FormatException pastLimit(long line, String problem) {
        return new FormatException(Messages.get("format.atLine", line, problem), line, true);
    }

    public static FormatException tooLarge() {
        return new FormatException(Messages.get("limit.file", Limits.FILE_BYTES >> 20), 1, true);
    }

    long line() {
        return line;
    }

    /** Whether reading further to find a better explanation would be the very cost that the limit avoids. */
    public boolean isPastLimit() {
        return pastLimit;
    }
}
