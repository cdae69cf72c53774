package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.planwright.exchange.json.JsonWriter;
import org.planwright.storage.compare.PlanCopy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints any readable file as JSON. */
@Command(name = "dump")
final class DumpCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Mixin
    private Input input = new Input();

    @Option(names = "--format", paramLabel = "F", converter = Input.ReadableFormat.class)
    void setFormat(String id) {
        input.setFormat(id);
    }

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        PlanCopy loaded = input.read(file, terminal);
        new JsonWriter().write(loaded.plan(), loaded.mode(), terminal.out());
        input.report(terminal);
    }
}
