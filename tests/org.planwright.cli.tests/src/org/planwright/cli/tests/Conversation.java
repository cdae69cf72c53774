package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.parse;
import static org.planwright.cli.tests.Outcome.script;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.junit.jupiter.api.Assertions;
import org.planwright.cli.pipe.Caller;
import org.planwright.cli.pipe.EditPipe;
import org.planwright.storage.Access;

/** An {@code edit} that is running, which a test talks to a line at a time. */
final class Conversation implements AutoCloseable {
    private final Writer lines;
    private final BufferedReader answers;

    Conversation(OutputStream toEdit, InputStream fromEdit) {
        lines = new OutputStreamWriter(toEdit, StandardCharsets.UTF_8);
        answers = new BufferedReader(new InputStreamReader(fromEdit, StandardCharsets.UTF_8));
    }

    /** In this process. */
    static Conversation with(Path plan, Duration longestOutage) throws IOException {
        Pipe input = Pipe.open();
        Pipe output = Pipe.open();
        EditPipe edit = new EditPipe(plan, new Caller(Access.of("Aiko"), Assertions::fail), longestOutage);
        new Thread(() -> {
                    try (OutputStream out = Channels.newOutputStream(output.sink());
                            edit) {
                        edit.run(Channels.newInputStream(input.source()), out);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .start();
        return new Conversation(Channels.newOutputStream(input.sink()), Channels.newInputStream(output.source()));
    }

    static Conversation with(Path plan) throws IOException {
        return with(plan, Duration.ofMinutes(1));
    }

    void send(String line) throws IOException {
        lines.write(script(line));
        lines.flush();
    }

    JsonNode answer() throws IOException {
        return parse(Objects.requireNonNull(answers.readLine(), "edit ended without an answer"));
    }

    JsonNode ask(String line) throws IOException {
        send(line);
        return answer();
    }

    void expectOk() throws IOException {
        JsonNode answer = answer();
        assertTrue(answer.get("ok").asBoolean(), answer::toString);
    }

    void apply(String line) throws IOException {
        send(line);
        expectOk();
    }

    /** Ends the input, and waits until {@code edit} has ended without another word. */
    @Override
    public void close() throws IOException {
        lines.close();
        try (answers) {
            assertNull(answers.readLine());
        }
    }
}
