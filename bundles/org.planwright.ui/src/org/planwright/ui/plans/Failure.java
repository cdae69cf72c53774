package org.planwright.ui.plans;

import org.planwright.storage.InUseException;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.repair.Repair;

/** Why a plan could not be opened, and so what can be offered instead. */
public record Failure(Kind kind, String message) {
    /** What would help. */
    public enum Kind {
        /** Only trying again. */
        OTHER,
        PASSWORD,
        IN_USE,
        DAMAGED
    }

    static Failure of(String message) {
        return new Failure(Kind.OTHER, message);
    }

    static Failure of(Exception cause) {
        Kind kind = cause instanceof PasswordException
                ? Kind.PASSWORD
                : cause instanceof InUseException
                        ? Kind.IN_USE
                        : cause instanceof PlanFileException file && Repair.mayHelp(file) ? Kind.DAMAGED : Kind.OTHER;
        return new Failure(kind, cause.getMessage());
    }
}
