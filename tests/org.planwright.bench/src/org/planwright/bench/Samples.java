package org.planwright.bench;

import java.util.List;
import java.util.Locale;

/** The times of repeated runs. */
record Samples(List<Double> sortedMillis) {

    static Samples of(List<Double> millis) {
        return new Samples(millis.stream().sorted().toList());
    }

    double median() {
        return sortedMillis.get(sortedMillis.size() / 2);
    }

    /** The median, and in brackets the time that 95 in 100 runs kept to. */
    String millis() {
        return String.format(Locale.ROOT, "%.1f (%.1f) ms", median(), sortedMillis.get(sortedMillis.size() * 95 / 100));
    }

    /** The median, and in brackets the slowest run. */
    String wholeMillis() {
        return String.format(Locale.ROOT, "%.0f (%.0f) ms", median(), sortedMillis.get(sortedMillis.size() - 1));
    }

    String seconds() {
        return String.format(Locale.ROOT, "%.1f s", median() / 1000);
    }
}
