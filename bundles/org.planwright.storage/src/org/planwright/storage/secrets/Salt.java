package org.planwright.storage.secrets;

import java.util.Base64;

/**
 * What makes one password a different key in each plan, and guessing it slow.
 *
 * @param value random bytes in Base64
 * @param rounds of PBKDF2
 */
public record Salt(String value, int rounds) {
    /** The number that OWASP recommends for PBKDF2 with SHA-256. */
    private static final int ROUNDS = 600_000;

    public static Salt random() {
        return random(ROUNDS);
    }

    public static Salt random(int rounds) {
        return new Salt(Base64.getEncoder().encodeToString(Key.randomBytes(16)), rounds);
    }
}
