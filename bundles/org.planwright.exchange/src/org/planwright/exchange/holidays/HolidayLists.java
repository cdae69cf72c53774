package org.planwright.exchange.holidays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.FileType;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.planwright.model.HolidayRule;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.AtomicFile;

/** Reads and writes holiday rules as CSV or iCalendar. */
public final class HolidayLists {
    public static final List<String> EXTENSIONS = List.of("csv", "ics");
    static final int MOST_RULES = 20_000;
    private static final int LARGEST_MB = 10;
    private static final Pattern ICALENDAR = Pattern.compile("(?i)\\s*BEGIN:VCALENDAR");

    private HolidayLists() {}

    /** The kind of file is told by its content. An {@link Ambiguity} can be behind a failure. */
    public static List<HolidayRule> read(Path file, ReadOptions options, IProgressMonitor monitor)
            throws PlanFileException {
        try {
            if (Files.size(file) > LARGEST_MB << 20) {
                throw new Refusal(Messages.get("file.tooLarge", LARGEST_MB));
            }
            String text = TextFile.of(file, options.encoding(), start -> StandardCharsets.UTF_8)
                    .whole(monitor);
            List<HolidayRule> rules = ICALENDAR.matcher(text).lookingAt()
                    ? HolidayEvents.read(text)
                    : HolidayTable.read(text, options.dateOrder());
            if (rules.isEmpty()) {
                throw new Refusal(Messages.get("holidays.none"));
            }
            return rules;
        } catch (Refusal bad) {
            throw new PlanFileException(file, bad.getMessage(), bad);
        } catch (IOException failure) {
            throw new PlanFileException(
                    file,
                    failure instanceof NoSuchFileException
                            ? Messages.get("file.missing")
                            : Messages.get("file.unreadable"),
                    failure);
        }
    }

    static void checkCount(int rules) {
        if (rules > MOST_RULES) {
            throw new Refusal(Messages.get("holidays.tooMany", MOST_RULES));
        }
    }

    /** As iCalendar if the name ends in {@code .ics}, and otherwise as CSV. */
    public static void write(Path file, List<DayRule> rules) throws PlanFileException {
        String text =
                new FileType("", List.of("ics")).names(file) ? HolidayEvents.write(rules) : HolidayTable.write(rules);
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
