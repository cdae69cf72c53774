package org.planwright.storage.secrets;

import java.util.List;
import java.util.Optional;

/**
 * The key of an encrypted plan, and how its file keeps it.
 *
 * @param wrappedKeys the key, encrypted once with each password that opens the plan
 */
public record Encryption(Salt salt, List<String> wrappedKeys, Key key) {
    static Encryption fresh(Salt salt, List<Password> passwords) {
        Key key = Key.random();
        return new Encryption(
                salt,
                passwords.stream().map(each -> each.opening(salt).wrap(key)).toList(),
                key);
    }

    /** Empty if the password is none of the plan's. */
    public static Optional<Encryption> unlock(Salt salt, List<String> wrappedKeys, Password password) {
        return wrappedKeys.stream()
                .filter(wrapped -> password.isGiven())
                .flatMap(wrapped -> password.opening(salt).unwrap(wrapped).stream())
                .findFirst()
                .map(key -> new Encryption(salt, wrappedKeys, key));
    }

    Key forLocalCopies() {
        return key.derived("local");
    }
}
