package org.planwright.ui.tools.filter;

import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import org.planwright.core.filter.FilterText;
import org.planwright.core.filter.RowFilter;
import org.planwright.storage.PlanSession;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.profile.ProfileFiles;

/**
 * The active filter of one plan and its saved ones, in the user's profile. What cannot be understood there is left out.
 */
final class FilterStore {
    /** No saved filter has this name. */
    private static final String ACTIVE = "";

    private final OpenPlan plan;
    private final ProfileFiles files;
    private final String name;
    /** Filters quote the plan, so those of an encrypted one last only while it is open. */
    private Properties secret = new Properties();

    FilterStore(OpenPlan plan, ProfileFiles files) {
        this.plan = plan;
        this.files = files;
        name = ProfileFiles.nameFor("filters", plan.document().orElseThrow().plan());
    }

    RowFilter active() {
        return read().getOrDefault(ACTIVE, RowFilter.NONE);
    }

    void setActive(RowFilter filter) {
        put(ACTIVE, filter);
    }

    SortedMap<String, RowFilter> saved() {
        SortedMap<String, RowFilter> saved = read();
        saved.remove(ACTIVE);
        return saved;
    }

    /** An empty filter deletes the one of that name. */
    void put(String filterName, RowFilter filter) {
        SortedMap<String, RowFilter> all = read();
        all.put(filterName, filter);
        all.values().removeIf(RowFilter::isEmpty);
        Properties stored = new Properties();
        all.forEach((key, each) -> stored.setProperty(key, FilterText.write(each)));
        if (isSecret()) {
            secret = stored;
            files.write(name, new Properties());
        } else {
            files.write(name, stored);
        }
    }

    private SortedMap<String, RowFilter> read() {
        Properties stored = isSecret() ? secret : files.read(name);
        SortedMap<String, RowFilter> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        stored.stringPropertyNames()
                .forEach(key -> FilterText.read(stored.getProperty(key)).ifPresent(filter -> all.put(key, filter)));
        return all;
    }

    private boolean isSecret() {
        return plan.session().filter(PlanSession::hasOpenPassword).isPresent();
    }
}
