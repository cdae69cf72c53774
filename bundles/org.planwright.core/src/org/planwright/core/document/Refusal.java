package org.planwright.core.document;

/** An edit or a typed value that cannot be accepted. The message is one sentence for the user, and nothing changed. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }
}
