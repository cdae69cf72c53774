package org.planwright.team.ui;

import java.util.Properties;
import org.planwright.ui.plans.OpenPlans;

/** One file of the profile. It is read again before each change, to keep what another workbench has set. */
public record Memory(String name) {
    /** Empty where it is not set. */
    public String get(String key) {
        return OpenPlans.get().profile().read(name).getProperty(key, "");
    }

    public void set(String key, String value) {
        Properties next = new Properties();
        next.putAll(OpenPlans.get().profile().read(name));
        if (!value.equals(next.setProperty(key, value))) {
            OpenPlans.get().profile().write(name, next);
        }
    }
}
