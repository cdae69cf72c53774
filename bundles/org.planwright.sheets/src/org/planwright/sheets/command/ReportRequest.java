package org.planwright.sheets.command;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        LocalDate today) {}
