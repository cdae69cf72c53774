package org.planwright.sheets.command;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;

/**
 * The flags that all kinds of report share. What is null was not given, and each kind has its own default.
 *
 * @param members names, codes or ids; none for everybody
 */
public record ReportRequest(
        String kind,
        List<String> members,
        @Nullable Integer year,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        LocalDate today,
        Origin origin) {

    /**
     * Where the plan came from.
     *
     * @param history the oldest change first
     * @param password also for other plans that a report reads
     */
    public record Origin(
            String fileName,
            Supplier<List<Change>> history,
            @Nullable String password) {}
}
