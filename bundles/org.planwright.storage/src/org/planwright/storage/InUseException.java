package org.planwright.storage;

import java.nio.file.Path;
import org.planwright.storage.text.Messages;

/** A plan in single mode that somebody else has open. It can still be opened read-only. */
public final class InUseException extends PlanFileException {
    private static final long serialVersionUID = 1L;

    private final String holder;

    public InUseException(Path file, String holder) {
        super(file, Messages.get("session.inUse", holder));
        this.holder = holder;
    }

    /** The name of the person who has it. */
    public String holder() {
        return holder;
    }
}
