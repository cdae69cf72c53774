package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and other formats through {@code convert}, {@code dump} and {@code import}. */
class ExchangeCommandsTest {
    @TempDir
    Path folder;

    private Path table() throws IOException {
        return Files.writeString(
                folder.resolve("tasks.csv"),
                "Name,Start,Duration,Predecessors\n設計,3/4/2027,2,\nBuild,,1,1\nOrder,,1,\n");
    }

    @Test
    void flagsAnswerWhatATableLeavesOpen() throws IOException {
        run("dump", table()).assertFailure(1, "tasks.csv", "Line 2", "--date-order");
        run("dump", table(), "--format", "nothing").assertFailure(2, "nothing", "canvas-csv");

        Outcome dumped = run("dump", table(), "--date-order", "mdy", "--start", "2027-02-27")
                .succeeded();

        assertEquals(
                List.of("2027-03-04", "2027-03-08", "2027-03-01"),
                Outcome.parse(dumped.out()).get("schedules").findValuesAsText("start"));
        assertTrue(dumped.err().contains("3 tasks and 1 dependency"), dumped.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "a.XML", "a.mpx", "a.tsv", "a.ics"})
    void theExtensionChoosesTheFormat(String name) throws IOException {
        run("convert", table(), folder.resolve(name), "--date-order", "mdy").succeeded();

        assertEquals(
                "2027-03-05",
                dump(Files.move(folder.resolve(name), folder.resolve("renamed")))
                        .at("/schedules/0/end")
                        .asText());
    }

    @Test
    void flagsShapeTheOutput() throws IOException {
        Path out = folder.resolve("out.txt");

        run(
                        "convert",
                        table(),
                        out,
                        "--date-order",
                        "mdy",
                        "--format",
                        "canvas-csv",
                        "--output-encoding",
                        "Shift_JIS",
                        "--separator",
                        "comma")
                .succeeded();

        assertTrue(Files.readAllLines(out, Charset.forName("Shift_JIS"))
                .get(1)
                .startsWith("設計,設計,20270304,20270305,0.00,0.00,"));
        run("convert", out, folder.resolve("a.html"), "--style-sheet", folder.resolve("none.css"))
                .assertFailure(1, "none.css");
        assertFalse(Files.exists(folder.resolve("a.html")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"single", "shared"})
    void anImportIsOneChangeAndMovesNothing(String mode) throws IOException {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan).succeeded();
        run("mode", plan, mode).succeeded();
        Outcome.edit(plan, "{'op':'set','id':'" + dump(plan).get("id").asText() + "','automatic':true}");
        Path source = Files.writeString(
                folder.resolve("gap.csv"),
                "Name,Start,End,Predecessors\nA,2027-03-01,2027-03-02,\nB,2027-03-22,2027-03-23,1");

        run("import", source, plan).succeeded();
        run("import", plan, plan).succeeded();

        assertEquals(
                List.of("2027-03-01", "2027-03-22", "2027-03-01", "2027-03-22"),
                dump(plan).get("schedules").findValuesAsText("start"));
        assertEquals(2, dump(plan).get("links").size());
        assertEquals(3, run("log", plan).out().lines().count());
    }

    @Test
    void printOptionsAreFlags() throws IOException {
        Path svg = folder.resolve("a.svg");
        run(
                        "convert",
                        table(),
                        svg,
                        "--date-order",
                        "mdy",
                        "--start",
                        "2027-03-01",
                        "--paper",
                        "a3",
                        "--orientation",
                        "portrait",
                        "--title",
                        "<{file}>",
                        "--no-frame",
                        "--stamps",
                        "Seen")
                .succeeded();
        for (String part : List.of("width=\"841.89pt\"", ">&lt;tasks.csv&gt;<", ">Seen<", ">1 / 1<")) {
            assertTrue(Files.readString(svg).contains(part), part);
        }
        run("convert", table(), svg, "--paper", "A9").assertFailure(2, "--paper", "A9", "Letter");
        run("convert", table(), folder.resolve("a.pdf"), "--date-order", "mdy", "--pages", "7")
                .assertFailure(1, "a.pdf", "from 1 to 1");
        assertFalse(Files.exists(folder.resolve("a.pdf")));
    }
}
