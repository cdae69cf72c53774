package org.planwright.exchange.decoding;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;

/** A file can be read in several ways, and only the user knows which. A workbench asks; a command names its option. */
public final class Ambiguity extends Refusal {
    private static final long serialVersionUID = 1L;

    private final Subject subject;

    /** What is open. */
    public enum Subject {
        ENCODING,
        DATE_ORDER
    }

    Ambiguity(Subject subject, String message) {
        super(message);
        this.subject = subject;
    }

    /** What a failed reading needs to be told, if that is why it failed. */
    public static Optional<Subject> behind(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(Ambiguity.class::isInstance)
                .map(cause -> ((Ambiguity) cause).subject)
                .findFirst();
    }
}
