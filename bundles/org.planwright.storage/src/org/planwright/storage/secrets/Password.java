package org.planwright.storage.secrets;

import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/** What a user typed. Stretching it is slow on purpose, so keep the object to read the same plan again quickly. */
public final class Password {
    public static final Password NONE = new Password("");

    private final String text;
    private final Map<Salt, Key> stretched = new ConcurrentHashMap<>();

    private Password(String text) {
        this.text = text;
    }

    /** Null and the empty text are no password. Systems differ in how they compose accents, which must not matter. */
    public static Password of(@Nullable String text) {
        return text == null || text.isEmpty() ? NONE : new Password(Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    public boolean isGiven() {
        return !text.isEmpty();
    }

    Key opening(Salt salt) {
        return stretched.computeIfAbsent(salt, this::stretch).derived("open");
    }

    String hash(Salt salt) {
        return stretched.computeIfAbsent(salt, this::stretch).derived("edit").text();
    }

    private Key stretch(Salt salt) {
        PBEKeySpec spec =
                new PBEKeySpec(text.toCharArray(), Base64.getDecoder().decode(salt.value()), salt.rounds(), 256);
        try {
            return new Key(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(spec)
                    .getEncoded());
        } catch (GeneralSecurityException notInThisJava) {
            throw new IllegalStateException(notInThisJava);
        }
    }
}
