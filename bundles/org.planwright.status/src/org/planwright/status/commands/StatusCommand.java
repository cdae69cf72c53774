package org.planwright.status.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.HeadlessCommand;
import org.planwright.cli.Input;
import org.planwright.cli.Terminal;
import org.planwright.core.calendar.ProductClock;
import org.planwright.exchange.Imported;
import org.planwright.exchange.json.ElementJson;
import org.planwright.exchange.json.JsonWriter;
import org.planwright.model.Plan;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.facts.TaskFacts;
import org.planwright.status.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints as JSON whether a project is on track. */
@Command(name = "status", sortOptions = false)
public final class StatusCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--date", paramLabel = "DATE")
    private @Nullable LocalDate date;

    @Mixin
    private Input input = new Input();

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Plan plan = input.read(file, terminal, Imported::asOpened).plan();
        PlanFacts facts = PlanFacts.of(plan, StatusReports.statusDate(plan, date, ProductClock.today()));
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeStringField("date", facts.date().day().toString());
            json.writeStringField(
                    "finish", facts.last().map(ElementJson::finish).orElse(null));
            json.writeFieldName("progress");
            if (facts.progress().isPresent()) {
                json.writeNumber(facts.progress().getAsInt());
            } else {
                json.writeNull();
            }
            json.writeArrayFieldStart("late");
            for (TaskFacts task : facts.late()) {
                json.writeString(task.id());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
        input.report(terminal);
    }

    @Override
    protected ResourceBundle help() {
        return Messages.help();
    }
}
