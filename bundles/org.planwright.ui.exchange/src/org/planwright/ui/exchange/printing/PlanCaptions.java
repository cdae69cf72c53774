package org.planwright.ui.exchange.printing;

import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.core.edit.ElementEdits;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.exchange.text.Messages;

/**
 * The header, footer and stamp boxes of a chart, which belong to the plan. The profile may have the user's own: from
 * release 0.1, or typed while the plan was read-only. They stand in where the plan has none, until the user changes the
 * plan's, and stay on offer after that.
 */
final class PlanCaptions {
    private static final String RETIRED = "own-texts-retired";

    private final DocumentSite site;
    private final PrintSettings inPlan;
    private final PrintSettings atFirst;
    private PrintSettings own;
    private boolean retired;

    PlanCaptions(DocumentSite site, Properties stored) {
        this.site = site;
        inPlan = PrintSettings.USUAL.orThoseOf(site.document().plan());
        own = SetUp.read(stored).settings();
        retired = stored.containsKey(RETIRED);
        PrintSettings settings = own;
        for (PrintOption<String> option : options()) {
            settings = retired || !inPlan.get(option).isEmpty()
                    ? settings.with(option, inPlan.get(option))
                    : settings.with(option, own.get(option));
        }
        atFirst = settings;
    }

    private static Set<PrintOption<String>> options() {
        return PrintSettings.IN_THE_PLAN.keySet();
    }

    /** The profile's settings, with the texts that apply. */
    PrintSettings atFirst() {
        return atFirst;
    }

    boolean isReadOnly() {
        return site.plan().isReadOnly();
    }

    Stream<String> own(PrintOption<String> option) {
        return Stream.of(own.get(option)).filter(text -> !text.isEmpty());
    }

    /** Puts the user's own texts in place of those that apply. */
    void writeOwn(Properties stored) {
        for (PrintOption<String> option : options()) {
            stored.remove(option.name());
            own(option).forEach(text -> stored.setProperty(option.name(), text));
        }
        if (retired) {
            stored.setProperty(RETIRED, "true");
        }
    }

    /** Keeps what the user changed: in the plan, as one undo step, or in the profile if the plan does not take it. */
    void keep(PrintSettings settings) {
        List<PrintOption<String>> changed = differing(settings, atFirst);
        if (changed.isEmpty()) {
            return;
        }
        PrintSettings before = own;
        changed.forEach(option -> own = own.with(option, settings.get(option)));
        retired = false;
        if (!isReadOnly()) {
            site.attempt(() -> {
                // A text that is as it was is not written, as a colleague may have changed it meanwhile.
                ElementEdits.update(
                        site.document(),
                        List.of(site.document().plan()),
                        Messages.get("setUp.captions"),
                        plan -> differing(settings, inPlan)
                                .forEach(option ->
                                        plan.eSet(PrintSettings.IN_THE_PLAN.get(option), settings.get(option))));
                own = before;
                retired = true;
            });
        }
    }

    private static List<PrintOption<String>> differing(PrintSettings one, PrintSettings other) {
        return options().stream()
                .filter(option -> !one.get(option).equals(other.get(option)))
                .toList();
    }
}
