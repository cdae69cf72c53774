package org.planwright.ui.exchange.printing;

import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.planwright.core.document.Refusal;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;

/** How a user prints one plan. It is kept in the profile. */
record SetUp(PrintSettings settings, Period period) {
    private static final String PERIOD = "period";

    /** Which days are printed. */
    enum Period {
        ALL,
        SCREEN,
        CHOSEN
    }

    /** What cannot be read is as usual. */
    static SetUp read(Properties stored) {
        PrintSettings settings = PrintSettings.USUAL;
        for (PrintOption<?> option : PrintOption.all()) {
            try {
                settings = stored.containsKey(option.name())
                        ? settings.withText(option, stored.getProperty(option.name()))
                        : settings;
            } catch (Refusal damaged) {
                ILog.get().warn("Could not read the print option " + option.name(), damaged);
            }
        }
        return new SetUp(
                settings,
                Stream.of(Period.values())
                        .filter(each -> each.name().equals(stored.getProperty(PERIOD)))
                        .findFirst()
                        .orElse(Period.ALL));
    }

    /** Without the choice of pages, which would surprise next time. */
    Properties written() {
        Properties stored = new Properties();
        settings.changed().keySet().stream()
                .filter(option -> option != PrintOption.PAGES)
                .forEach(option -> stored.setProperty(option.name(), settings.text(option)));
        stored.setProperty(PERIOD, period.name());
        return stored;
    }

    SetUp with(PrintSettings others) {
        return new SetUp(others, period);
    }

    /** With the first and the last day that the choice of period means. */
    PrintSettings inForce(Optional<Timing> onScreen) {
        Optional<Timing> days = onScreen.filter(any -> period == Period.SCREEN);
        return period == Period.CHOSEN
                ? settings
                : settings.with(PrintOption.FROM, days.map(Timing::firstDay))
                        .with(PrintOption.TO, days.map(Timing::lastDay));
    }
}
