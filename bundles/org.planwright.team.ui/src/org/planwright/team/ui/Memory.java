package org.planwright.team.ui;

import org.planwright.ui.profile.ProfileFile;

/** The file of the profile that holds a plan's private texts. */
record Memory(String name) {
    String get(String key) {
        return new ProfileFile(name).get(key);
    }

    void set(String key, String value) {
        new ProfileFile(name).set(key, value);
    }
}
