package org.planwright.ui.profile;

import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/**
 * What a user has chosen in Preferences. It lives in the profile, so that all their workbenches start with the same.
 */
public final class Settings {
    private static final String FILE = "settings.properties";
    private static final String ANSWERS = "answer.";

    private final ProfileFiles files;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile Properties stored;

    public Settings(ProfileFiles files) {
        this.files = files;
        stored = files.read(FILE);
    }

    public <T> T get(Setting<T> setting) {
        return find(setting).orElse(setting.usual());
    }

    /** Empty where it is not set, or cannot be understood. */
    public <T> Optional<T> find(Setting<T> setting) {
        try {
            return Optional.ofNullable(stored.getProperty(setting.key())).map(setting.reader());
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    public <T> void set(Setting<T> setting, T value) {
        change(properties -> properties.setProperty(setting.key(), value.toString()));
    }

    public void reset(Setting<?> setting) {
        change(properties -> properties.remove(setting.key()));
    }

    public boolean remembersAnswers() {
        return stored.stringPropertyNames().stream().anyMatch(key -> key.startsWith(ANSWERS));
    }

    public void forgetAnswers() {
        change(properties -> properties.keySet().removeIf(key -> key.toString().startsWith(ANSWERS)));
    }

    /** The file is read again first, to keep what another workbench has set. */
    private void change(Consumer<Properties> change) {
        Properties next = new Properties();
        next.putAll(files.read(FILE));
        change.accept(next);
        if (!next.equals(stored)) {
            stored = next;
            files.write(FILE, next);
            listeners.forEach(Runnable::run);
        }
    }

    /** The listener runs after each change, for as long as the widget lives. */
    public void onChange(Widget widget, Runnable listener) {
        listeners.add(listener);
        widget.addDisposeListener(event -> listeners.remove(listener));
    }
}
