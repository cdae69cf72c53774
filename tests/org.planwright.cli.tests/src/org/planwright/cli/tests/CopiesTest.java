package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.edit;
import static org.planwright.cli.tests.Outcome.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code log}, {@code diff}, {@code merge} and {@code check --repair}. */
class CopiesTest {
    @TempDir
    Path folder;

    private Path base;
    private Path ours;
    private Path theirs;
    private Path out;

    @BeforeEach
    void threeCopiesWithoutExtensions() throws IOException {
        base = folder.resolve("base");
        run("new", base, "--shared").succeeded();
        editAs("Aiko", base, "{'op':'addRow','id':'a','text':'Lease'}", "{'op':'addRow','id':'b','text':'Fit-out'}");
        ours = Files.copy(base, folder.resolve("ours"));
        theirs = Files.copy(base, folder.resolve("theirs"));
        out = folder.resolve("out");
    }

    private static void editAs(String user, Path plan, String... lines) {
        Outcome.feed(Outcome.script(lines).getBytes(StandardCharsets.UTF_8), "edit", plan, "--user", user)
                .succeeded();
    }

    private static List<String> log(Path plan) {
        return run("log", plan)
                .succeeded()
                .out()
                .lines()
                .map(line -> line.replaceFirst("^\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}Z\t", ""))
                .toList();
    }

    private static List<String> rows(Path plan) {
        return dump(plan).get("rows").findValuesAsText("text");
    }

    @Test
    void theLogHasTheLatestFirstAndSurvivesSavingAndConverting() {
        run("mode", ours, "single").succeeded();
        editAs("Ben\tB.", ours, "{'op':'addRow','text':'Open'}");
        run("convert", ours, out, "--format", "pwplan").succeeded();

        assertEquals(List.of("Ben B.\tAdd “Open”", "Aiko\tAdd “Fit-out”", "Aiko\tAdd “Lease”"), log(out));
    }

    @Test
    void diffHasOneLineForEachDifference() {
        edit(
                theirs,
                "{'op':'set','id':'a','notes':'Two\\nlines'}",
                "{'op':'delete','id':'b'}",
                "{'op':'addRow','id':'c','text':'Open'}");

        assertEquals("""
                ~ “Lease” [a], notes: (empty) → Two lines
                + “Open” [c]: row, at the top level
                - “Fit-out” [b]: row, at the top level
                """, run("diff", base, theirs).succeeded().out());
        assertEquals(new Outcome(0, "", ""), run("diff", base, ours));
    }

    @Test
    void aCleanMergeIsSilentAndKeepsBothHistories() {
        editAs("Ben", ours, "{'op':'addRow','text':'Ours','before':'a'}");
        editAs("Cleo", theirs, "{'op':'addRow','text':'Theirs'}");

        assertEquals(new Outcome(0, "", ""), run("merge", base, ours, theirs, "-o", ours));

        assertEquals(List.of("Ours", "Lease", "Fit-out", "Theirs"), rows(ours));
        assertEquals(
                List.of("Ben", "Cleo", "Aiko", "Aiko"),
                log(ours).stream().map(line -> line.split("\t")[0]).toList());
        assertEquals("shared", dump(ours).get("mode").asText());
    }

    @Test
    void aConflictNamesWhoLostAndEndsWithStatusThree() {
        editAs("Ben", ours, "{'op':'set','id':'a','text':'Buy'}");
        editAs("Cleo", theirs, "{'op':'set','id':'a','text':'Rent'}");

        Outcome merged = run("merge", base, ours, theirs, "-o", out);

        assertEquals(3, merged.status(), merged.err());
        assertTrue(merged.err().contains("1 conflict.") && merged.err().contains("(Cleo)"), merged.err());
        assertEquals(List.of("Buy", "Fit-out"), rows(out));
        assertEquals("Cleo", dump(out).at("/conflicts/0/author").asText());
    }

    @Test
    void anEmptyAncestorKeepsWhatEitherHas() throws IOException {
        edit(theirs, "{'op':'addRow','text':'Theirs'}");

        run("merge", Files.createFile(folder.resolve("empty")), ours, theirs, "-o", out)
                .succeeded();

        assertEquals(List.of("Lease", "Fit-out", "Theirs"), rows(out));
    }

    @Test
    void aMergeThatFailsLeavesOursAsItWas() throws IOException {
        byte[] before = Files.readAllBytes(ours);
        Path other = folder.resolve("other");
        run("new", other).succeeded();

        run("merge", base, ours, other, "-o", ours).assertFailure(1, other, "not copies of one plan");
        run("merge", base, ours, out, "-o", ours).assertFailure(1, out, "does not exist");
        run("merge", base, ours, theirs).assertFailure(2, "OUT");
        assertArrayEquals(before, Files.readAllBytes(ours));
    }

    @Test
    void damageOffersARepairWhichSaysWhatIsLost() throws IOException {
        String damaged = Files.readString(ours).replace("<text>Lease", "<text Lease");
        Files.writeString(ours, damaged);

        run("check", ours).assertFailure(1, ours, "--repair");
        run("check", ours, "--repair", ours).assertFailure(1, ours, "never overwritten");
        List<String> report =
                run("check", ours, "--repair", out).succeeded().out().lines().toList();

        assertEquals(out + ": Recovered 1 row, 0 schedules and 0 links. Lost or in doubt:", report.get(0));
        assertTrue(report.size() == 2 && report.get(1).contains("“Add “Lease”” by Aiko"), report::toString);
        assertEquals(List.of("Fit-out"), rows(out));
        assertEquals(damaged, Files.readString(ours));
    }
}
