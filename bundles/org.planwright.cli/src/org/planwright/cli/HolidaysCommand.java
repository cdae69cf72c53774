package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.pipe.OneEdit;
import org.planwright.cli.text.Messages;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.exchange.holidays.HolidayLists;
import org.planwright.model.HolidayRule;
import org.planwright.storage.PlanFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the days of a year that a plan's calendar makes special, or imports or exports its rules. */
@Command(name = "holidays")
final class HolidaysCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--year", paramLabel = "YEAR")
    private @Nullable Integer year;

    @Option(names = "--import", paramLabel = "LIST")
    private @Nullable Path source;

    @Option(names = "--export", paramLabel = "LIST")
    private @Nullable Path target;

    @Mixin
    private Input input = new Input();

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Path from = source;
        Path to = target;
        if (from != null) {
            List<HolidayRule> rules = HolidayLists.read(from, input.options(), new NullProgressMonitor());
            int added = OneEdit.make(
                    file, terminal.caller(user), document -> CalendarEdits.addRules(document, document.plan(), rules));
            terminal.tell(Messages.get("holidays.imported", from, added, rules.size() - added));
        }
        if (to != null) {
            HolidayLists.write(
                    to,
                    input.read(file, terminal).plan().getHolidays().stream()
                            .map(DayRule::of)
                            .toList());
        }
        if (year != null || from == null && to == null) {
            print(new Calendars(input.read(file, terminal).plan()).ofPlan(), terminal);
        }
        input.report(terminal);
    }

    private void print(WorkingTime calendar, Terminal terminal) throws IOException {
        int wanted = Optional.ofNullable(year).orElse(ProductClock.today().getYear());
        if (wanted < Limits.EARLIEST.getYear() || wanted >= Limits.LATEST.getYear()) {
            throw new PlanFileException(file, Messages.get("holidays.year", wanted));
        }
        for (LocalDate date = LocalDate.of(wanted, 1, 1); date.getYear() == wanted; date = date.plusDays(1)) {
            Day day = calendar.on(date);
            String name = day.name();
            if (name != null) {
                terminal.result(String.join(
                        "\t",
                        date.toString(),
                        day.isWorked() ? day.hours().toString() : "off",
                        Terminal.oneLine(name)));
            }
        }
    }
}
