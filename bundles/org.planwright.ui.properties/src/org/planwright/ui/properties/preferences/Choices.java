package org.planwright.ui.properties.preferences;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.planwright.model.ColourRule;
import org.planwright.ui.profile.Setting;
import org.planwright.ui.profile.Settings;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.form.Subject;

/** The settings of one page as the user has chosen them so far. Nothing is stored before {@link #store}. */
final class Choices implements Subject<Choices> {
    private final Settings settings;
    private final Set<Setting<?>> offered = new HashSet<>();
    /** As they are written in the profile; empty for a setting that is to be reset. */
    private final Map<Setting<?>, Optional<String>> changed = new HashMap<>();

    Choices(Settings settings) {
        this.settings = settings;
    }

    /** The value is empty while it is not set. */
    <V> Property<Choices, Optional<V>> optional(String name, Setting<V> setting) {
        offered.add(setting);
        return new Property<>(
                name, all -> find(setting), (all, value) -> changed.put(setting, value.map(Object::toString)));
    }

    <V> Property<Choices, V> of(String name, Setting<V> setting) {
        Property<Choices, Optional<V>> optional = optional(name, setting);
        return new Property<>(
                name,
                all -> find(setting).orElse(setting.usual()),
                (all, value) -> optional.setter().accept(all, Optional.of(value)));
    }

    private <V> Optional<V> find(Setting<V> setting) {
        return changed.containsKey(setting) ? changed.get(setting).map(setting.reader()) : settings.find(setting);
    }

    void restoreDefaults() {
        offered.forEach(setting -> changed.put(setting, Optional.empty()));
    }

    void store() {
        changed.keySet().forEach(this::store);
        changed.clear();
    }

    private <V> void store(Setting<V> setting) {
        find(setting).ifPresentOrElse(value -> settings.set(setting, value), () -> settings.reset(setting));
    }

    @Override
    public List<Choices> elements() {
        return List.of(this);
    }

    @Override
    public void update(List<Choices> elements, String fieldName, Consumer<Choices> change) {
        change.accept(this);
    }

    @Override
    public boolean isEditable() {
        return true;
    }

    @Override
    public List<ColourRule> colourRules() {
        return List.of();
    }
}
