package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.edit;
import static org.planwright.cli.tests.Outcome.parse;
import static org.planwright.cli.tests.Outcome.run;
import static org.planwright.cli.tests.Outcome.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.cli.Cli;
import org.planwright.cli.Terminal;
import org.planwright.cli.WorkbenchRequest;
import org.planwright.core.document.Limits;
import org.planwright.fixtures.Plans;

/** Every command but {@code edit}, and the arguments of the workbench. */
class CommandsTest {
    static final String MPX = """
            MPX,Microsoft Project for Windows,4.0,ANSI
            12,1,1,480,/,:,,,20
            61,90,1,3,40,50,51,70
            70,1,設計,1,2d,01/03/2027,02/03/2027
            70,2,Build,1,1d,03/03/2027,03/03/2027,"1,7"
            """;

    @TempDir
    Path folder;

    private Path plan(Object... options) {
        Path plan = folder.resolve("shop.pwplan");
        assertEquals(
                new Outcome(0, "", ""),
                run(Stream.concat(Stream.of("new", plan), Stream.of(options)).toArray()));
        return plan;
    }

    private List<String> filesInFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aNewPlanIsEmptyAndNamedAfterItsFile() {
        ObjectNode json = (ObjectNode) dump(plan());

        json.remove("id");
        assertEquals(
                parse(script("{'title':'shop','mode':'single','columns':[],"
                        + "'rows':[],'schedules':[],'links':[],'memos':[],'conflicts':[]}")),
                json);
    }

    @ParameterizedTest
    @ValueSource(strings = {"店舗 <&>", "@shop", "dump", "${user.home}", "\"quoted\"", "100 %n"})
    void aTitleIsTakenLiterally(String title) {
        JsonNode json = dump(plan("--title", title, "--shared"));

        assertEquals(
                List.of(title, "shared"),
                List.of(json.get("title").asText(), json.get("mode").asText()));
    }

    @Test
    void anArgumentIsNeverAFileOfArguments() throws IOException {
        String title = "@" + Files.writeString(folder.resolve("arguments"), "Other");

        assertEquals(title, dump(plan("--title", title)).get("title").asText());
    }

    @Test
    void newNeverOverwrites() throws IOException {
        Path file = Files.writeString(folder.resolve("shop.pwplan"), "Precious");

        run("new", file).assertFailure(1, file, "exists");
        assertEquals("Precious", Files.readString(file));
    }

    @Test
    void ofSeveralNewAtOnceOneSucceeds() {
        Path file = folder.resolve("shop.pwplan");

        List<Integer> winners = IntStream.range(0, 6)
                .parallel()
                .filter(i -> run("new", file, "--title", i).status() == 0)
                .boxed()
                .toList();

        assertEquals(List.of(dump(file).get("title").asInt()), winners);
    }

    @Test
    void aFailedNewLeavesNothing() throws IOException {
        run("new", folder.resolve("absent/shop.pwplan")).assertFailure(1, "folder");
        run("new", folder.resolve("shop.pwplan"), "--title", "x".repeat(Limits.TEXT_BYTES + 1))
                .assertFailure(1, "1 MB");
        assertEquals(List.of(), filesInFolder());
    }

    @Test
    void theModeSwitchesBothWaysAndKeepsThePlan() throws IOException {
        Path plan = plan();
        edit(plan, "{'op':'addRow','text':'Lease'}");
        JsonNode before = dump(plan);

        assertEquals(new Outcome(0, "", ""), run("mode", plan, "shared"));
        assertEquals("shared", dump(plan).get("mode").asText());
        byte[] shared = Files.readAllBytes(plan);
        run("mode", plan, "shared").succeeded();
        assertArrayEquals(shared, Files.readAllBytes(plan));
        run("mode", plan, "single").succeeded();
        assertEquals(before, dump(plan));
    }

    @Test
    void convertImportsAndReportsOnStandardError() throws IOException {
        Path source = Files.writeString(folder.resolve("misnamed.pwplan"), MPX);
        Path plan = folder.resolve("out.pwplan");

        Outcome outcome = run("convert", source, plan, "--shared").succeeded();

        assertEquals("", outcome.out());
        assertEquals(
                List.of(
                        source + ": Read 2 tasks and 1 dependency.",
                        "  1 dependency on a task that is missing or has no dates could not be kept."),
                outcome.err().lines().toList());
        assertEquals(List.of("設計", "Build"), dump(plan).get("schedules").findValuesAsText("text"));
        assertEquals(
                plan + ": OK (shared mode; rows: 2, schedules: 2, links: 1, conflicts: 0)\n",
                run("check", plan).succeeded().out());
    }

    @Test
    void convertWritesTheJsonThatDumpPrints() throws IOException {
        Path plan = plan("--shared");

        run("convert", plan, folder.resolve("a.JSON")).succeeded();
        run("convert", plan, folder.resolve("b.txt"), "--format", "json").succeeded();

        assertEquals(run("dump", plan).out(), Files.readString(folder.resolve("a.JSON")));
        assertEquals(run("dump", plan).out(), Files.readString(folder.resolve("b.txt")));
    }

    @Test
    void convertNeverOverwritesItsInput() throws IOException {
        Path plan = plan();
        byte[] before = Files.readAllBytes(plan);

        run("convert", plan, folder.resolve("./shop.pwplan")).assertFailure(1, "input");
        run("convert", plan, Files.createLink(folder.resolve("link.json"), plan))
                .assertFailure(1, "input");
        assertArrayEquals(before, Files.readAllBytes(plan));
    }

    @Test
    void aFailedConvertKeepsTheOldOutput() throws IOException {
        Path good = Files.writeString(folder.resolve("good.mpx"), MPX);
        Path bad = Files.writeString(folder.resolve("bad.mpx"), MPX.replace("03/03/2027", "soon"));
        Path output = Files.writeString(folder.resolve("out.json"), "Old");

        run("convert", bad, output).assertFailure(1, bad, "Line 5", "soon");
        run("convert", good, folder.resolve("out.doc")).assertFailure(1, "pwplan, mspdi", "json");
        run("convert", good, folder.resolve("absent/out.json")).assertFailure(1, "folder");

        assertEquals("Old", Files.readString(output));
        assertEquals(List.of("bad.mpx", "good.mpx", "out.json"), filesInFolder());
    }

    @Test
    void theUserCanNameTheEncoding() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.mpx"), MPX.replace("設計", "План"), Charset.forName("windows-1251"));

        run("dump", file).assertFailure(1, "--encoding");
        assertEquals(
                "План",
                parse(run("dump", file, "--encoding", "cp1251").out())
                        .at("/rows/0/text")
                        .asText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "dump", "edit"})
    void aDamagedPlanIsRefusedAndLeftAlone(String command) throws IOException {
        Path plan = plan("--title", "Shop");
        String whole = Files.readString(plan);

        for (String damaged : List.of(
                "",
                "\0".repeat(600),
                whole.substring(0, whole.length() / 2),
                whole.replace("Shop", "Ship"),
                "Dear all")) {
            Files.writeString(plan, damaged);
            run(command, plan).assertFailure(1, plan);
            assertEquals(damaged, Files.readString(plan));
        }
        run(command, folder.resolve("absent\n.pwplan")).assertFailure(1, "absent");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dupm a.pwplan|“dupm” is neither a command",
                "dump|FILE",
                "dump a b|planwright dump --help",
                "new a --shard|--shard",
                "mode a both|neither single nor shared",
                "convert a b --format doc|pwplan, mspdi",
                "dump a --encoding klingon|code page",
                "--date tomorrow|2027-03-01",
                "--date 2027-03-01 dump a|workbench"
            })
    void wrongUsageHasItsOwnStatus(String arguments, String mention) {
        run((Object[]) arguments.split(" ")).assertFailure(2, mention);
    }

    @ParameterizedTest
    @CsvSource({
        "new,--title",
        "mode,single|shared",
        "convert,--format",
        "dump,--encoding",
        "edit,addSchedule",
        "check,checksums"
    })
    void eachCommandHasHelp(String command, String mention) {
        assertTrue(run("--help").succeeded().out().contains("\n  " + command + " "));
        assertTrue(run(command, "--help").succeeded().out().contains(mention));
    }

    @Test
    void withoutACommandTheWorkbenchGetsTheFiles() {
        Path plan = plan();
        List<WorkbenchRequest> requests = new ArrayList<>();

        int status = Cli.run(
                new String[] {"--date", "2027-03-01", plan.toString(), "--user", "Ben"},
                request -> requests.add(request) ? 7 : 0);

        assertEquals(7, status);
        assertEquals(List.of(new WorkbenchRequest(List.of(plan), Plans.FIRST_DAY, "Ben")), requests);
        run(folder.resolve("absent.pwplan")).assertFailure(1, "no such file");
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int status = Cli.run(
                new String[] {"dump", plan().toString()},
                request -> 0,
                new Terminal(InputStream.nullInputStream(), closed, err, null));

        new Outcome(status, "", err.toString(StandardCharsets.UTF_8)).assertFailure(1, "output");
    }
}
