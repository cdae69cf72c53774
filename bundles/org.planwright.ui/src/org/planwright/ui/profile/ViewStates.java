package org.planwright.ui.profile;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.ViewState;
import org.planwright.model.Plan;

/** Zoom, scroll position, switches and what is concealed, for each plan by its id. */
public record ViewStates(ProfileFiles files) {
    private static final String FOLDER = "views";

    /** Empty where there is none, or it cannot be understood. */
    public Optional<ViewState> read(Plan plan) {
        Properties stored = files.read(ProfileFiles.nameFor(FOLDER, plan));
        try {
            TimeScale scale = new TimeScale(number(stored, "origin"), number(stored, "dayWidth"));
            Map<Zoom, Double> presets = Stream.of(Zoom.values())
                    .filter(preset -> stored.containsKey(preset.name()))
                    .collect(Collectors.toMap(preset -> preset, preset -> number(stored, preset.name())));
            Set<Switch> switches = Stream.of(Switch.values())
                    .filter(each -> Switch.usual().contains(each)
                            != ids(stored, "switched").contains(each.name()))
                    .collect(Collectors.toSet());
            return Optional.of(new ViewState(
                    scale,
                    number(stored, "scrollTop"),
                    presets,
                    ids(stored, "folded"),
                    ids(stored, "hiddenRows"),
                    ids(stored, "hiddenColumns"),
                    switches,
                    stored.containsKey("loadHeight")
                            ? new LoadSettings(
                                    (int) number(stored, "loadHeight"),
                                    number(stored, "loadCeiling"),
                                    number(stored, "loadGuide"),
                                    Boolean.parseBoolean(stored.getProperty("loadShownOnly")),
                                    stored.getProperty("loadColumn", ""))
                            : LoadSettings.USUAL,
                    stored.containsKey("tableWidth") ? number(stored, "tableWidth") : 0));
        } catch (NumberFormatException missingOrDamaged) {
            return Optional.empty();
        }
    }

    public void write(Plan plan, ViewState state) {
        Properties stored = new Properties();
        stored.setProperty("origin", Double.toString(state.scale().origin()));
        stored.setProperty("dayWidth", Double.toString(state.scale().dayWidth()));
        stored.setProperty("scrollTop", Double.toString(state.scrollTop()));
        state.presets().forEach((preset, dayWidth) -> stored.setProperty(preset.name(), dayWidth.toString()));
        stored.setProperty("folded", String.join("\n", state.folded()));
        stored.setProperty("hiddenRows", String.join("\n", state.hiddenRows()));
        stored.setProperty("hiddenColumns", String.join("\n", state.hiddenColumns()));
        stored.setProperty("tableWidth", Double.toString(state.tableWidth()));
        stored.setProperty("loadHeight", Integer.toString(state.load().height()));
        stored.setProperty("loadCeiling", Double.toString(state.load().ceiling()));
        stored.setProperty("loadGuide", Double.toString(state.load().guide()));
        stored.setProperty("loadShownOnly", Boolean.toString(state.load().shownOnly()));
        stored.setProperty("loadColumn", state.load().columnId());
        // Only those that differ from their defaults, so that a later switch starts at its own.
        stored.setProperty(
                "switched",
                Stream.of(Switch.values())
                        .filter(each -> Switch.usual().contains(each)
                                != state.switches().contains(each))
                        .map(Switch::name)
                        .collect(Collectors.joining("\n")));
        files.write(ProfileFiles.nameFor(FOLDER, plan), stored);
    }

    private static Set<String> ids(Properties stored, String key) {
        return stored.getProperty(key, "").lines().collect(Collectors.toSet());
    }

    /** Going through a decimal refuses NaN and infinity. */
    private static double number(Properties stored, String key) {
        return new BigDecimal(stored.getProperty(key, "")).doubleValue();
    }
}
