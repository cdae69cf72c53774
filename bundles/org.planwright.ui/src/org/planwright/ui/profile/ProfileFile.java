package org.planwright.ui.profile;

import java.util.Properties;

/** One file of the profile. It is read again before each change, to keep what another workbench has set. */
public record ProfileFile(String name) {
    /** Empty where it is not set. */
    public String get(String key) {
        return UserProfile.get().files().read(name).getProperty(key, "");
    }

    public void set(String key, String value) {
        Properties next = new Properties();
        next.putAll(UserProfile.get().files().read(name));
        if (!value.equals(next.setProperty(key, value))) {
            UserProfile.get().files().write(name, next);
        }
    }
}
