package org.planwright.storage.secrets;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** 256 secret bits for AES-GCM. What it encrypts comes out as Base64 of a random nonce, the ciphertext and its tag. */
public final class Key {
    private static final int BYTES = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final byte[] WRAPPED = {};
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] bytes;

    Key(byte[] bytes) {
        this.bytes = bytes;
    }

    static Key random() {
        return new Key(randomBytes(BYTES));
    }

    static byte[] randomBytes(int count) {
        byte[] random = new byte[count];
        RANDOM.nextBytes(random);
        return random;
    }

    static Key parse(String text) {
        return new Key(Base64.getDecoder().decode(text));
    }

    String text() {
        return Base64.getEncoder().encodeToString(bytes);
    }

    /** Another key, which does not give this one away. */
    Key derived(String purpose) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(bytes, mac.getAlgorithm()));
            return new Key(mac.doFinal(purpose.getBytes(StandardCharsets.US_ASCII)));
        } catch (GeneralSecurityException notInThisJava) {
            throw new IllegalStateException(notInThisJava);
        }
    }

    String wrap(Key other) {
        return new String(encrypt(other.bytes, WRAPPED), StandardCharsets.US_ASCII);
    }

    Optional<Key> unwrap(String wrapped) {
        return decrypt(StandardCharsets.US_ASCII.encode(wrapped), WRAPPED)
                .filter(plain -> plain.length == BYTES)
                .map(Key::new);
    }

    public static long encryptedLength(int plainLength) {
        return (NONCE_BYTES + TAG_BYTES + 2L + plainLength) / 3 * 4;
    }

    /** @param context where the result belongs; it decrypts only with the same */
    public byte[] encrypt(byte[] plain, byte[] context) {
        byte[] sealed = Arrays.copyOf(randomBytes(NONCE_BYTES), NONCE_BYTES + plain.length + TAG_BYTES);
        try {
            cipher(Cipher.ENCRYPT_MODE, sealed, context).doFinal(plain, 0, plain.length, sealed, NONCE_BYTES);
        } catch (GeneralSecurityException notInThisJava) {
            throw new IllegalStateException(notInThisJava);
        }
        return Base64.getEncoder().encode(sealed);
    }

    /** Empty if the text was changed, or was made with another key or context. */
    public Optional<byte[]> decrypt(ByteBuffer text, byte[] context) {
        try {
            ByteBuffer sealed = Base64.getDecoder().decode(text);
            return sealed.limit() < NONCE_BYTES + TAG_BYTES
                    ? Optional.empty()
                    : Optional.of(cipher(Cipher.DECRYPT_MODE, sealed.array(), context)
                            .doFinal(sealed.array(), NONCE_BYTES, sealed.limit() - NONCE_BYTES));
        } catch (AEADBadTagException | IllegalArgumentException notOurs) {
            return Optional.empty();
        } catch (GeneralSecurityException notInThisJava) {
            throw new IllegalStateException(notInThisJava);
        }
    }

    private Cipher cipher(int mode, byte[] startingWithNonce, byte[] context) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(bytes, "AES"),
                new GCMParameterSpec(Byte.SIZE * TAG_BYTES, startingWithNonce, 0, NONCE_BYTES));
        cipher.updateAAD(context);
        return cipher;
    }
}
