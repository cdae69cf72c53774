package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.edit;
import static org.planwright.cli.tests.Outcome.feed;
import static org.planwright.cli.tests.Outcome.run;
import static org.planwright.cli.tests.Outcome.script;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.planwright.cli.pipe.Caller;
import org.planwright.cli.pipe.EditPipe;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.storage.session.PlanFiles;

/** When {@code edit} answers, and what the file holds by then. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EditPipeTest {
    @TempDir
    Path folder;

    private Path plan(Mode mode) {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan).succeeded();
        run("mode", plan, mode).succeeded();
        return plan;
    }

    private static String addRow(Object id) {
        return "{'op':'addRow','id':'" + id + "'}";
    }

    private static List<String> rows(Path plan) {
        return dump(plan).get("rows").findValuesAsText("id");
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void anAnswerMeansThatTheFileHasTheEdit(Mode mode) throws IOException {
        Path plan = plan(mode);
        try (Conversation edit = Conversation.with(plan)) {
            edit.apply(addRow("a"));
            assertEquals(List.of("a"), rows(plan));
            edit.apply("{'op':'undo'}");
            assertEquals(List.of(), rows(plan));
            edit.apply("{'op':'redo'}");
            assertEquals(List.of("a"), rows(plan));
        }
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void aLongPipeIsAnsweredInOrder(Mode mode) {
        Path plan = plan(mode);
        List<String> ids = IntStream.range(0, 10_000).mapToObj(i -> "r" + i).toList();

        List<JsonNode> answers =
                edit(plan, ids.stream().map(EditPipeTest::addRow).toArray(String[]::new));

        assertEquals(
                ids, answers.stream().map(answer -> answer.path("id").asText()).toList());
        assertEquals(ids, rows(plan));
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void aLineSeesWhatAnotherEditHasAcknowledged(Mode mode) throws IOException {
        Path plan = plan(mode);
        try (Conversation first = Conversation.with(plan);
                Conversation second = Conversation.with(plan)) {
            first.apply("{'op':'addRow','id':'a','text':'One'}");
            second.apply("{'op':'set','id':'a','text':'Two'}");
            first.apply("{'op':'set','id':'a','text':'One'}");
        }

        assertEquals("One", dump(plan).at("/rows/0/text").asText());
        assertEquals(0, dump(plan).get("conflicts").size());
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void twoAtOnceLoseNothingAndShareANewColumn(Mode mode) throws IOException {
        Path plan = plan(mode);
        try (Conversation first = Conversation.with(plan);
                Conversation second = Conversation.with(plan)) {
            for (int i = 0; i < 10; i++) {
                first.send("{'op':'addRow','cells':{'Column " + i + "':'first'}}");
                second.send("{'op':'addRow','cells':{'Column " + i + "':'second'}}");
                first.expectOk();
                second.expectOk();
            }
        }

        assertEquals(20, rows(plan).size());
        assertEquals(
                List.of(10, 0),
                List.of(
                        dump(plan).get("columns").size(),
                        dump(plan).get("conflicts").size()));
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void editGoesOnWhenSomebodySwitchesTheMode(Mode mode) throws IOException {
        Path plan = plan(mode);
        Mode other = mode == Mode.SINGLE ? Mode.SHARED : Mode.SINGLE;
        try (Conversation edit = Conversation.with(plan)) {
            edit.apply(addRow("a"));
            run("mode", plan, other).succeeded();
            edit.apply(addRow("b"));
            assertEquals(List.of("a", "b"), rows(plan));
        }
        assertEquals(
                other.name().toLowerCase(Locale.ROOT), dump(plan).get("mode").asText());
    }

    @Test
    void anEditThatCouldNotBeSavedNeverLands() throws IOException {
        Path plan = plan(Mode.SINGLE);
        Path away = folder.resolve("away");
        try (Conversation edit = Conversation.with(plan)) {
            Files.move(plan, away);
            JsonNode answer = edit.ask(addRow("lost"));
            Files.move(away, plan);
            edit.apply(addRow("kept"));

            assertFalse(answer.get("ok").asBoolean() || answer.has("pending"), answer::toString);
        }
        assertEquals(List.of("kept"), rows(plan));
    }

    @Test
    void anOutageOfASharedPlanIsAnsweredAsPending() throws IOException {
        Path plan = plan(Mode.SHARED);
        try (Conversation edit = Conversation.with(plan, Duration.ZERO)) {
            Files.move(plan, folder.resolve("away"));

            JsonNode answer = edit.ask(addRow("a"));

            assertEquals(
                    "[false, true]",
                    List.of(answer.path("ok"), answer.path("pending")).toString(),
                    answer::toString);
        }
    }

    @Test
    void aPendingEditLandsWhenThePlanIsNextOpened() throws IOException {
        Path plan = plan(Mode.SHARED);
        Path away = folder.resolve("away");
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        try (EditPipe pipe = new EditPipe(plan, new Caller(Access.of("Aiko"), Assertions::fail), Duration.ZERO)) {
            Files.move(plan, away);
            pipe.run(new ByteArrayInputStream(script(addRow("a")).getBytes(StandardCharsets.UTF_8)), answers);
        }
        Files.move(away, plan);

        edit(plan, addRow("b"));

        assertTrue(answers.toString(StandardCharsets.UTF_8).contains("\"pending\": true"));
        assertEquals(List.of("a", "b"), rows(plan));
    }

    @Test
    void aPlanThatSomebodyHoldsInSingleModeIsRefusedWithTheirName() throws IOException {
        Path plan = plan(Mode.SINGLE);
        PlanSession held = PlanFiles.open(plan, Access.of("Cleo"), Runnable::run, new NullProgressMonitor());
        try (held) {
            run("edit", plan).assertFailure(1, plan, "Cleo");
        }
        held.closed().join();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
    void inputMayBeSavedAsWindowsDoes(String encoding, boolean mark) {
        Path plan = plan(Mode.SINGLE);
        String input = (mark ? "\uFEFF" : "")
                + "{\"op\":\"addRow\",\"text\":\"設計\"}\r\n \r\n{\"op\":\"addRow\",\"text\":\"🎉\"}";

        assertEquals(
                2,
                feed(input.getBytes(Charset.forName(encoding)), "edit", plan)
                        .answers()
                        .size());
        assertEquals(List.of("設計", "🎉"), dump(plan).get("rows").findValuesAsText("text"));
    }

    @Test
    void aLineThatIsTooLongOrNotUnicodeIsRefusedAlone() {
        Path plan = plan(Mode.SINGLE);
        String input = script(
                "{'op':'addRow','text':'Größe'}",
                "x".repeat(9 << 20),
                "{'op':'addRow','text':'" + "x".repeat(2 << 20) + "'}",
                addRow("a"));

        List<JsonNode> answers =
                feed(input.getBytes(StandardCharsets.ISO_8859_1), "edit", plan).answers();

        assertEquals(
                List.of(
                        "The line is not UTF-8 text.",
                        "A line can be at most 8 MB long, and one text 1 MB.",
                        "A text can be at most 1 MB long.",
                        ""),
                answers.stream().map(answer -> answer.path("error").asText()).toList());
        assertEquals(List.of("a"), rows(plan));
    }

    @Test
    void theUserIsTheAuthorWhereverItIsNamed() throws IOException {
        Path plan = plan(Mode.SHARED);

        feed(script(addRow("a")).getBytes(StandardCharsets.UTF_8), "--user", "Before Command", "edit", plan)
                .succeeded();
        assertTrue(Files.readString(plan).contains("Before Command"));
        feed(script(addRow("b")).getBytes(StandardCharsets.UTF_8), "edit", plan, "--user", "After Command")
                .succeeded();
        assertTrue(Files.readString(plan).contains("After Command"));
    }
}
