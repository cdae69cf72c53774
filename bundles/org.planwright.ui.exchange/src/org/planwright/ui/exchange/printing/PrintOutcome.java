package org.planwright.ui.exchange.printing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was put out, and what the user should know about it. */
record PrintOutcome(String done, List<String> warnings) {
    String text() {
        return Stream.concat(Stream.of(done), warnings.stream()).collect(Collectors.joining(" "));
    }
}
