package org.planwright.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command line without a command asks of the workbench.
 *
 * @param files absolute paths of the plans to open
 * @param date the day to scroll them to
 */
public record WorkbenchRequest(List<Path> files, @Nullable LocalDate date, String user) {}
