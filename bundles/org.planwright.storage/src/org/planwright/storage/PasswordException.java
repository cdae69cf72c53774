package org.planwright.storage;

import java.nio.file.Path;

/** A plan that cannot be opened, or not edited, without a password. Asking the user and trying again may help. */
public final class PasswordException extends PlanFileException {
    private static final long serialVersionUID = 1L;

    private final boolean wrong;

    public PasswordException(Path file, String problem, boolean wrong) {
        super(file, problem);
        this.wrong = wrong;
    }

    /** False if no password was given. */
    public boolean wrong() {
        return wrong;
    }
}
