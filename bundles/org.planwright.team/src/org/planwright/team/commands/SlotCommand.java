package org.planwright.team.commands;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.HeadlessCommand;
import org.planwright.cli.Terminal;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.text.DateText;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.FreeTime;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the next times at which members are free. */
@Command(name = "slot", sortOptions = false)
public final class SlotCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--members", paramLabel = "NAME", split = ",", required = true)
    private List<String> names = new ArrayList<>();

    @Option(names = "--length", paramLabel = "LENGTH")
    private String length = "1:00";

    @Option(names = "--from", paramLabel = "TIME")
    private @Nullable String from;

    @Option(names = "--window", paramLabel = "HOURS")
    private String window = "";

    @Option(names = "--any")
    private boolean anyOne;

    @Option(names = "--count", paramLabel = "N")
    private int count = 1;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Plan plan = PlanFiles.read(file, terminal.password(), new NullProgressMonitor())
                .plan();
        List<Row> members = names.stream()
                .map(name -> Members.named(plan, name.strip()))
                .distinct()
                .toList();
        FreeTime free = new FreeTime(Agenda.of(plan), CalendarEdits.hours(window));
        String given = from;
        LocalDateTime earliest = given == null
                ? ProductClock.now()
                : new DateText(Locale.ROOT).parse(given).asStart();
        List<String> slots = Stream.iterate(
                        free.find(members, Lengths.parse(length), earliest, anyOne),
                        Optional::isPresent,
                        found -> free.find(
                                members,
                                Lengths.parse(length),
                                found.orElseThrow().timing().finish(),
                                anyOne))
                .limit(Math.max(1, count))
                .map(Optional::orElseThrow)
                .map(SlotCommand::json)
                .toList();
        terminal.result(slots.stream().collect(Collectors.joining(",", "{\"slots\": [", "]}")));
    }

    private static String json(BookingRequest slot) {
        return slot.members().stream()
                .map(member -> '"' + new String(JsonStringEncoder.getInstance().quoteAsString(member.getId())) + '"')
                .collect(Collectors.joining(
                        ", ",
                        "\n {\"start\": \"" + slot.timing().start() + "\", \"end\": \""
                                + slot.timing().finish() + "\", \"members\": [",
                        "]}"));
    }

    @Override
    protected ResourceBundle help() {
        return Messages.help();
    }
}
