package org.planwright.publish.pages;

import java.time.Clock;
import org.planwright.chart.surface.TextMeasure;

/** Something to put on pages. Nobody edits it meanwhile, and one thread at a time lays it out. */
public interface Printable {
    String title();

    String fileName();

    Clock clock();

    /** Adds what it has to say itself where the settings are silent. */
    default PrintSettings completed(PrintSettings settings) {
        return settings;
    }

    /** @throws Refusal if the settings contradict each other */
    Body body(PrintSettings settings, TextMeasure measure);
}
