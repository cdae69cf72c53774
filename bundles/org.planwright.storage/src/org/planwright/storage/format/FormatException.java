package org.planwright.storage.format;

import java.io.IOException;
import java.nio.file.Path;
import org.planwright.core.document.Limits;
import org.planwright.core.words.Names;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.text.Messages;

/** Bytes that are not a plan which this version can read. The message is one sentence for the user. */
public final class FormatException extends IOException implements Failures.SelfExplaining {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final Kind kind;

    private enum Kind {
        DAMAGE,
        UNSUPPORTED,
        PAST_LIMIT,
        NO_PASSWORD,
        WRONG_PASSWORD
    }

    public FormatException(String problem) {
        this(problem, 1, Kind.DAMAGE);
    }

    private FormatException(String problem, long line, Kind kind) {
        super(problem);
        this.line = line;
        this.kind = kind;
    }

    static FormatException damaged(long line) {
        return new FormatException(Messages.get("format.damagedLine", line), line, Kind.DAMAGE);
    }

    /** A file that this program can neither read nor repair. */
    public static FormatException unsupported(String problem) {
        return new FormatException(problem, 1, Kind.UNSUPPORTED);
    }

    /** Content that a later version or a missing feature would understand. Reading on would drop it. */
    static FormatException unknown(long line, String name) {
        return new FormatException(Messages.get("format.unknown", line, Names.quoted(name)), line, Kind.UNSUPPORTED);
    }

    static FormatException unknownPackage(long line, String uri) {
        return new FormatException(
                Messages.get("format.unknownPackage", line, uri.replaceAll("\\p{Cntrl}", " ")), line, Kind.UNSUPPORTED);
    }

    public static FormatException at(long line, String problem) {
        return new FormatException(Messages.get("format.atLine", line, problem), line, Kind.DAMAGE);
    }

    static FormatException pastLimit(long line, String problem) {
        return new FormatException(Messages.get("format.atLine", line, problem), line, Kind.PAST_LIMIT);
    }

    public static FormatException tooLarge() {
        return new FormatException(Messages.get("limit.file", Limits.FILE_BYTES >> 20), 1, Kind.PAST_LIMIT);
    }

    static FormatException locked(Password tried) {
        return tried.isGiven()
                ? new FormatException(Messages.get("password.wrong"), 3, Kind.WRONG_PASSWORD)
                : new FormatException(Messages.get("password.toOpen"), 3, Kind.NO_PASSWORD);
    }

    /** For content that a reader may have good reason not to know. */
    void throwUnless(boolean expected) throws FormatException {
        if (!expected) {
            throw this;
        }
    }

    long line() {
        return line;
    }

    /** Whether reading further to find a better explanation would be the very cost that the limit avoids. */
    public boolean isPastLimit() {
        return kind == Kind.PAST_LIMIT;
    }

    /** Whether the file is a plan that has come to harm, so that a repair may save some of it. */
    public boolean isDamage() {
        return kind == Kind.DAMAGE;
    }

    /** The same problem with the name of its file, as a {@link PasswordException} where a password would help. */
    @Override
    public PlanFileException about(Path file) {
        return kind == Kind.NO_PASSWORD || kind == Kind.WRONG_PASSWORD
                ? new PasswordException(file, getMessage(), kind == Kind.WRONG_PASSWORD)
                : new PlanFileException(file, getMessage(), this);
    }
}
