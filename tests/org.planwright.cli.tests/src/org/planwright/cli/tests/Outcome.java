package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.Cli;
import org.planwright.cli.Terminal;

/** What a command left on its streams. */
record Outcome(int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs a command in this process. */
    static Outcome run(Object... arguments) {
        return feed(new byte[0], arguments);
    }

    static Outcome feed(byte[] input, Object... arguments) {
        return withPassword(null, input, arguments);
    }

    static Outcome withPassword(@Nullable String password, byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Cli.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                request -> fail("The workbench was asked for: " + request),
                new Terminal(new ByteArrayInputStream(input), out, err, password));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs {@code edit} on lines that have apostrophes for quotation marks, and returns the answers. */
    static List<JsonNode> edit(Path plan, String... lines) {
        return feed(script(lines).getBytes(StandardCharsets.UTF_8), "edit", plan)
                .answers();
    }

    static String script(String... lines) {
        return String.join("\n", lines).replace('\'', '"') + "\n";
    }

    static JsonNode dump(Path file) {
        return parse(run("dump", file).succeeded().out());
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }

    Outcome succeeded() {
        assertEquals(0, status, err);
        return this;
    }

    List<JsonNode> answers() {
        assertEquals("", succeeded().err());
        return out.lines().map(Outcome::parse).toList();
    }

    /** A failure is one line on standard error, and nothing on standard output. */
    void assertFailure(int expectedStatus, Object... mentions) {
        assertEquals(
                List.of(expectedStatus, "", 1L),
                List.of(status, out, err.lines().count()),
                err);
        assertFalse(err.contains("Exception"), err);
        for (Object mention : mentions) {
            assertTrue(err.contains(mention.toString()), () -> "“" + mention + "” is missing from: " + err);
        }
    }
}
