package org.planwright.ui.profile;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.view.ViewState;
import org.planwright.model.Plan;

/** Zoom, scroll position and folding of each plan, by the plan's id. */
public record ViewStates(ProfileFiles files) {
    /** Empty where there is none, or it cannot be understood. */
    public Optional<ViewState> read(Plan plan) {
        Properties stored = files.read(ProfileFiles.nameFor("views", plan));
        try {
            TimeScale scale = new TimeScale(number(stored, "origin"), number(stored, "dayWidth"));
            return Optional.of(new ViewState(
                    scale,
                    number(stored, "scrollTop"),
                    stored.getProperty("folded", "").lines().collect(Collectors.toSet())));
        } catch (NumberFormatException missingOrDamaged) {
            return Optional.empty();
        }
    }

    public void write(Plan plan, ViewState state) {
        Properties stored = new Properties();
        stored.setProperty("origin", Double.toString(state.scale().origin()));
        stored.setProperty("dayWidth", Double.toString(state.scale().dayWidth()));
        stored.setProperty("scrollTop", Double.toString(state.scrollTop()));
        stored.setProperty("folded", String.join("\n", state.folded()));
        files.write(ProfileFiles.nameFor("views", plan), stored);
    }

    /** Going through a decimal refuses NaN and infinity. */
    private static double number(Properties stored, String key) {
        return new BigDecimal(stored.getProperty(key, "")).doubleValue();
    }
}
