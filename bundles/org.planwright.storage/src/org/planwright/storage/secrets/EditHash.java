package org.planwright.storage.secrets;

/** How a file keeps the password to edit. */
public record EditHash(Salt salt, String value) {
    boolean matches(Password password) {
        return password.isGiven() && value.equals(password.hash(salt));
    }
}
