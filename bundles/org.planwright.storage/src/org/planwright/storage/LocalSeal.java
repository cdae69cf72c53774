package org.planwright.storage;

import java.util.Optional;

/** Encrypts what is kept of a plan outside its file, if the plan is encrypted. */
public interface LocalSeal {
    boolean isEncrypted();

    /** One line of ASCII if the plan is encrypted, and otherwise the same bytes. */
    byte[] seal(byte[] plain);

    /** Undoes {@link #seal}, also from before a change of passwords. Empty if it is damaged or of another plan. */
    Optional<byte[]> unseal(byte[] sealed);

    /** Whether a copy is as {@link #seal} would make it now. A former key is forgotten in the end. */
    boolean isUpToDate(byte[] copy);
}
