package org.planwright.storage;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Who opens a plan, and how.
 *
 * @param profile the folder that keeps this user's edits until they are in the file
 * @param password the one to open or the one to edit, whichever the user gave
 */
public record Access(String author, Path profile, @Nullable String password, boolean readOnly) {
    /** For editing, with the user's own profile and no password. */
    public static Access of(String author) {
        return new Access(author, Profile.home(), null, false);
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return "Access[" + author + ", " + profile + ", readOnly=" + readOnly + ']';
    }
}
