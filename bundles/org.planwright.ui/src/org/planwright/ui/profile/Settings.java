package org.planwright.ui.profile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.view.ChartOptions;
import org.planwright.core.edit.NewElements;
import org.planwright.core.totals.DayCounting;
import org.planwright.holidays.Regions;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.model.values.Lettering;
import org.planwright.storage.Profile;
import org.planwright.ui.text.Terms;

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

    public String userName() {
        String name = get(Setting.USER_NAME).strip();
        return name.isEmpty() ? Profile.login() : name;
    }

    public ChartOptions chartOptions() {
        int progress = get(Setting.NEW_PROGRESS);
        return new ChartOptions(
                new DayCounting(
                        get(Setting.OVERLAPS_TWICE),
                        get(Setting.COUNT_SATURDAYS),
                        get(Setting.COUNT_SUNDAYS),
                        get(Setting.COUNT_HOLIDAYS)),
                get(Setting.CHART_FONT),
                get(Setting.TODAY_LEAD),
                get(Setting.TOOLS_STAY),
                progress < 0 ? null : Integer.valueOf(progress));
    }

    /** The system's theme with the colours that the user has set. Text goes light on a dark paper of theirs. */
    public Theme theme(Theme system) {
        Theme base = find(Setting.PAPER)
                .map(paper -> paper.isDark() ? Theme.DARK : Theme.LIGHT)
                .orElse(system);
        return new Theme(
                find(Setting.PAPER).orElse(base.paper()),
                base.ink(),
                find(Setting.ACCENT).orElse(base.accent()),
                find(Setting.SATURDAY).orElse(base.saturday()),
                find(Setting.SUNDAY).orElse(base.sunday()),
                find(Setting.TODAY).orElse(base.today()));
    }

    /** Of new plans: that of the user's locale, unless they have chosen one or none. */
    public String region() {
        return find(Setting.REGION).orElseGet(Settings::localRegion);
    }

    public static String localRegion() {
        return Regions.of(Locale.getDefault(Locale.Category.FORMAT));
    }

    /** An empty plan with the user's defaults. */
    public Plan newPlan() {
        Plan plan = NewElements.plan("");
        plan.setRegion(region());
        plan.setRowLayout(get(Setting.NEW_LAYOUT));
        plan.setNumbering(get(Setting.NEW_NUMBERING));
        plan.setNewRowHeight(get(Setting.NEW_ROW_HEIGHT));
        find(Setting.NEW_FONT).filter(font -> !font.equals(Lettering.PLAIN)).ifPresent(plan::setFont);
        get(Setting.NEW_COLUMNS)
                .lines()
                .filter(title -> !title.isBlank())
                .forEach(title -> plan.getColumns().add(NewElements.column(title.strip(), ColumnKind.TEXT)));
        if (get(Setting.NEW_DAYS_COLUMN)) {
            plan.getColumns().add(NewElements.column(Terms.of(ColumnKind.DAYS), ColumnKind.DAYS));
        }
        return plan;
    }
}
