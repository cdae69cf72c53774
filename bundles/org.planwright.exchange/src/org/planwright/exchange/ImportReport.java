package org.planwright.exchange;

import java.util.List;

/**
 * What an import brought in, and what it could not.
 *
 * @param summary such as "89 tasks and 118 dependencies"
 * @param losses one sentence for each kind of thing that could not be kept as it was, with its count
 */
public record ImportReport(String summary, List<String> losses) {
    public ImportReport {
        losses = List.copyOf(losses);
    }
}
