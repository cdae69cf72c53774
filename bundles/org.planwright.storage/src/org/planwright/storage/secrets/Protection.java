package org.planwright.storage.secrets;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.LocalSeal;
import org.planwright.storage.PasswordException;
import org.planwright.storage.text.Messages;

/**
 * The passwords of one plan, as far as the password that it was read with unlocks them.
 *
 * @param encryption null without a password to open
 * @param editHash null without a password to edit
 * @param formerKeys those that sealed local copies before the passwords changed, the latest first. They open no plan
 *     file, and let edits that waited in somebody's outbox meanwhile still arrive.
 * @param password the one to read the file with again
 */
public record Protection(
        @Nullable Encryption encryption, @Nullable EditHash editHash, List<String> formerKeys, Password password)
        implements LocalSeal {
    public static final Protection NONE = new Protection(null, null, List.of(), Password.NONE);

    private static final int KEPT_KEYS = 16;
    private static final byte[] MARK = "sealed:".getBytes(StandardCharsets.US_ASCII);

    /**
     * Replaces both passwords; null or empty is none. The key is new, so that an old password and an old copy do not
     * open later files. It is slow.
     */
    public Protection withPasswords(@Nullable String toOpen, @Nullable String toEdit) {
        return withPasswords(Password.of(toOpen), Password.of(toEdit), Salt.random());
    }

    public Protection withPasswords(Password toOpen, Password toEdit, Salt salt) {
        List<Password> opening =
                Stream.of(toOpen, toEdit).filter(Password::isGiven).toList();
        return new Protection(
                toOpen.isGiven() ? Encryption.fresh(salt, opening) : null,
                toEdit.isGiven() ? new EditHash(salt, toEdit.hash(salt)) : null,
                localKeys().limit(KEPT_KEYS).map(Key::text).toList(),
                toEdit.isGiven() ? toEdit : toOpen);
    }

    @Override
    public boolean isEncrypted() {
        return encryption != null;
    }

    public boolean hasEditPassword() {
        return editHash != null;
    }

    /** Whether both stem from one setting of the passwords, or have none. */
    public boolean hasSamePasswords(Protection other) {
        return Objects.equals(editHash, other.editHash) && wrappedKeys().equals(other.wrappedKeys());
    }

    private List<String> wrappedKeys() {
        Encryption used = encryption;
        return used == null ? List.of() : used.wrappedKeys();
    }

    /** The first call may be slow. */
    public boolean mayEdit() {
        EditHash hash = editHash;
        return hash == null || hash.matches(password);
    }

    public void requireEdit(Path file) throws PasswordException {
        if (!mayEdit()) {
            boolean wrong = password.isGiven();
            throw new PasswordException(file, Messages.get(wrong ? "password.notToEdit" : "password.toEdit"), wrong);
        }
    }

    @Override
    public byte[] seal(byte[] plain) {
        Encryption used = encryption;
        if (used == null) {
            return plain;
        }
        byte[] text = used.forLocalCopies().encrypt(plain, MARK);
        return ByteBuffer.allocate(MARK.length + text.length)
                .put(MARK)
                .put(text)
                .array();
    }

    @Override
    public Optional<byte[]> unseal(byte[] sealed) {
        if (!isSealed(sealed)) {
            return Optional.of(sealed);
        }
        return localKeys().flatMap(key -> unseal(sealed, key).stream()).findFirst();
    }

    private static Optional<byte[]> unseal(byte[] sealed, Key key) {
        return key.decrypt(ByteBuffer.wrap(sealed, MARK.length, sealed.length - MARK.length), MARK);
    }

    private static boolean isSealed(byte[] copy) {
        return copy.length >= MARK.length && Arrays.equals(copy, 0, MARK.length, MARK, 0, MARK.length);
    }

    @Override
    public boolean isUpToDate(byte[] copy) {
        Encryption used = encryption;
        return used == null
                ? !isSealed(copy)
                : isSealed(copy) && unseal(copy, used.forLocalCopies()).isPresent();
    }

    private Stream<Key> localKeys() {
        Encryption used = encryption;
        return Stream.concat(
                used == null ? Stream.empty() : Stream.of(used.forLocalCopies()),
                formerKeys.stream().map(Key::parse));
    }

    @Override
    public String toString() {
        return "Protection[encrypted=" + isEncrypted() + ", editPassword=" + hasEditPassword() + ']';
    }
}
