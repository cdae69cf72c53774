package org.planwright.ui.editor;

import java.util.Optional;

/** An {@link EditorPage} that takes the common commands of the Edit menu while it is in front. */
public interface PageEdits {
    /** Those commands. */
    enum Edit {
        CUT,
        COPY,
        PASTE,
        DELETE,
        RENAME
    }

    /** Empty where it does not apply now. */
    Optional<Runnable> action(Edit edit);
}
