package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.edit;
import static org.planwright.cli.tests.Outcome.parse;
import static org.planwright.cli.tests.Outcome.run;
import static org.planwright.cli.tests.Outcome.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;

/** What each line of {@code edit} does, as {@code dump} shows it. */
class EditOperationsTest {
    /** Each with words of its refusal. */
    private static final String BAD_LINES = """
            Hello|not valid JSON at column
            {'op':'addRow'|not valid JSON
            [1]|one JSON object
            {'op':'undo'} {'op':'undo'}|one JSON object
            {'op':'addRow','text':'a','text':'b'}|twice
            {}|“op” is missing
            {'op':'paint'}|addRow, addSchedule
            {'op':'addRow','txet':'a'}|no field “txet”
            {'op':'addRow','text':5}|“text” must be a string
            {'op':'addRow','text':'\\ud800'}|Unicode
            {'op':'addRow','id':'r1'}|already has
            {'op':'addRow','id':'a b'}|letters, digits
            {'op':'addRow','parent':'nobody'}|no element with the id “nobody”
            {'op':'addRow','parent':'s1'}|the id of a row
            {'op':'addRow','parent':'r2','before':'r1','cells':{'New':'x'}}|child of the parent
            {'op':'addRow','cells':{'New':'x','Bad':[]}}|“Bad” must be
            {'op':'addRow','cells':'x'}|an object
            {'op':'addSchedule','row':'r1'}|“start” is missing
            {'op':'addSchedule','row':'r1','start':'2027-02-30'}|real date
            {'op':'addSchedule','row':'r1','start':'01/03/2027'}|real date
            {'op':'addSchedule','row':'r1','start':'2027-03-01T09:00Z'}|real date
            {'op':'addSchedule','row':'r1','start':'1899-12-31'}|1900 to 2200
            {'op':'addSchedule','row':'r1','start':'2027-03-02','end':'2027-03-01'}|must come after
            {'op':'addMemo','row':'r1','start':'2027-03-02','end':'2027-03-03'}|no field “end”
            {'op':'addLink','from':'s2','to':'s1'}|wait for each other
            {'op':'addLink','from':'s1','to':'s2'}|already linked
            {'op':'addLink','from':'s1','to':'s1'}|itself
            {'op':'addLink','from':'s1','to':'r3'}|row with children
            {'op':'addLink','from':'s1','to':'m1','type':'FS'}|memo
            {'op':'addLink','from':'s1','to':'p','type':'XX'}|FS, SS
            {'op':'addLink','from':'s1','to':'p','lag':'2 weeks'}|a lag like
            {'op':'set','id':'s1'}|at least one field
            {'op':'set','id':'s1','text':'New','progress':101}|0 to 100
            {'op':'set','id':'s1','progress':1.5}|whole number
            {'op':'set','id':'s1','progress':'60'}|whole number
            {'op':'set','id':'s1','start':'2027-03-06'}|must come after
            {'op':'set','id':'s1','colour':'red'}|a colour like
            {'op':'set','id':'r1','progress':5}|no field “progress”
            {'op':'move','id':'r2','parent':'r3'}|into itself
            {'op':'move','id':'r2'}|where it is to go
            {'op':'move','id':'l1','row':'r1'}|a row, a schedule or a memo
            {'op':'delete'}|“id” is missing
            {'op':'undo','id':'r1'}|takes no fields
            {'op':'undo'}|nothing to undo
            {'op':'redo'}|nothing to redo
            """;

    private Path plan;

    @BeforeEach
    void createPlan(@TempDir Path folder) {
        plan = folder.resolve("shop.pwplan");
        run("new", plan).succeeded();
        apply(
                "{'op':'addRow','id':'r1','text':'Lease','cells':{'Owner':'Sales'}}",
                "{'op':'addRow','id':'r2','text':'Fit out'}",
                "{'op':'addRow','id':'r3','parent':'r2'}",
                "{'op':'addSchedule','id':'s1','row':'r1','text':'Negotiate',"
                        + "'start':'2027-03-01','end':'2027-03-05','progress':40}",
                "{'op':'addSchedule','id':'s2','row':'r3','text':'Paint',"
                        + "'start':'2027-03-08T09:30','end':'2027-03-08T11:00'}",
                "{'op':'addSchedule','id':'p','row':'r3','start':'2027-03-09'}",
                "{'op':'addLink','id':'l1','from':'s1','to':'s2','lag':'2d'}",
                "{'op':'addMemo','id':'m1','row':'r1','text':'Ask twice','start':'2027-03-02'}");
    }

    private List<String> apply(String... lines) {
        List<JsonNode> answers = edit(plan, lines);
        assertEquals(lines.length, answers.size());
        answers.forEach(answer -> assertTrue(answer.get("ok").asBoolean(), answer::toString));
        return answers.stream().map(answer -> answer.get("id").asText()).toList();
    }

    private void assertElement(String expected) {
        JsonNode wanted = parse(script(expected));
        JsonNode actual = dump(plan).findParents("text").stream()
                .filter(element -> element.get("id").equals(wanted.get("id")))
                .findFirst()
                .orElseGet(() -> dump(plan).at("/links/0"));
        wanted.properties()
                .forEach(field -> assertEquals(
                        field.getValue().asText(), actual.path(field.getKey()).asText(), field.getKey()));
    }

    private String ids(String list) {
        return String.join(" ", dump(plan).get(list).findValuesAsText("id"));
    }

    @Test
    void addedElementsReadBackAsTheyWereGiven() {
        assertEquals(
                parse(script("{'id':'r1','parent':null,'text':'Lease','cells':{'Owner':'Sales'}}")),
                dump(plan).at("/rows/0"));
        assertElement(
                "{'id':'s1','row':'r1','text':'Negotiate','start':'2027-03-01','end':'2027-03-05','progress':40}");
        assertElement("{'id':'s2','start':'2027-03-08T09:30','end':'2027-03-08T11:00','progress':null}");
        assertElement("{'id':'p','start':'2027-03-09','end':null}");
        assertElement("{'id':'l1','from':'s1','to':'s2','type':'FS','lag':'2d'}");
        assertElement("{'id':'m1','row':'r1','text':'Ask twice','start':'2027-03-02'}");
    }

    @Test
    void anElementWithoutAnIdIsToldItsOwn() {
        String id = apply("{'op':'addRow','before':'r2'}").get(0);

        assertEquals("r1 " + id + " r2 r3", ids("rows"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "set|'id':'s1','progress':60|'start':'2027-03-01'",
                "set|'id':'s1','start':'2027-03-03'|'end':'2027-03-05'",
                "set|'id':'s1','end':'2027-03-01'|'start':'2027-03-01'",
                "set|'id':'s1','end':null,'progress':null|'start':'2027-03-01'",
                "set|'id':'s1','end':'2027-03-05T12:00'|'start':'2027-03-01T00:00'",
                "set|'id':'s2','start':'2027-04-01','end':'2027-04-02'|'text':'Paint'",
                "set|'id':'p','end':'2027-03-10'|'start':'2027-03-09'",
                "set|'id':'p','start':'2027-03-10T14:00'|'end':null",
                "set|'id':'s1','actualStart':'2027-03-02','actualEnd':'2027-03-04'|'progress':40",
                "set|'id':'s1','deadline':'2027-03-09T12:00'|'progress':40",
                "set|'id':'s1','text':'a\\n\\u0001<&> 🎉','notes':' b\\t'|'end':'2027-03-05'",
                "set|'id':'s1','colour':'#3366CC','row':'r3'|'end':'2027-03-05'",
                "set|'id':'l1','type':'SS','lag':'-4h','to':'r2'|'from':'s1'",
                "set|'id':'m1','start':'2027-03-04'|'text':'Ask twice'",
                "set|'id':'r1','text':'Rent','notes':'Soon','colour':'#FFEEDD'|'parent':null",
                "move|'id':'r1','parent':'r2'|'text':'Lease'",
                "move|'id':'r3','parent':null|'text':''",
                "move|'id':'s1','start':'2027-03-11','row':'r2'|'end':'2027-03-15'",
                "move|'id':'s2','start':'2027-03-09T10:00'|'end':'2027-03-09T11:30'",
                "move|'id':'m1','row':'r2'|'start':'2027-03-02'"
            })
    void theGivenFieldsAreSetAndOthersFollowOrStay(String operation, String given, String other) {
        apply("{'op':'" + operation + "'," + given + "}");

        assertElement("{" + given + "," + other + "}");
    }

    @Test
    void typedColumnsTakeWhatSuitsThemAndRefuseTheRest() throws PlanFileException {
        Plan typed = Plans.chains(1);
        Stream.of(ColumnKind.NUMBER, ColumnKind.DATE, ColumnKind.TICK)
                .forEach(kind -> typed.getColumns().add(NewElements.column(kind.getLiteral(), kind)));
        plan = plan.resolveSibling("typed.pwplan");
        PlanFiles.write(plan, typed, Mode.SINGLE, new NullProgressMonitor());

        apply("{'op':'set','id':'r0','cells':{'number':1.25e7,'date':'2027-03-16','tick':true}}");

        assertEquals(
                parse(script("{'number':'12500000','date':'2027-03-16','tick':'true'}")),
                dump(plan).at("/rows/0/cells"));
        for (String bad : List.of("'number':'many'", "'date':'01/02/2027'", "'tick':7")) {
            assertFalse(
                    edit(plan, "{'op':'set','id':'r0','cells':{" + bad + "}}")
                            .get(0)
                            .get("ok")
                            .asBoolean(),
                    bad);
        }
    }

    @Test
    void cellsAreSetOneByOneAndAddTheirColumns() {
        apply(
                "{'op':'set','id':'r1','cells':{'Cost':12}}",
                "{'op':'set','id':'r2','cells':{'Owner':'Works','Unused':null}}");

        assertEquals(List.of("Owner", "Cost"), dump(plan).get("columns").findValuesAsText("title"));
        assertEquals(parse(script("{'Owner':'Sales','Cost':'12'}")), dump(plan).at("/rows/0/cells"));
    }

    @Test
    void thePlanItselfHasAnId() {
        apply("{'op':'set','id':'" + dump(plan).get("id").asText() + "','title':'Store'}");

        assertEquals("Store", dump(plan).get("title").asText());
    }

    @Test
    void whatDumpPrintsCanBeSentBackAndChangesNothing() throws IOException {
        byte[] before = Files.readAllBytes(plan);
        List<String> lines = new ArrayList<>();
        for (String list : List.of("rows", "schedules", "links", "memos")) {
            dump(plan)
                    .get(list)
                    .forEach(element ->
                            lines.add(((ObjectNode) element).put("op", "set").toString()));
        }

        apply(lines.toArray(String[]::new));

        assertArrayEquals(before, Files.readAllBytes(plan));
    }

    @Test
    void rowsAreReordered() {
        apply("{'op':'move','id':'r2','before':'r1'}");

        assertEquals("r2 r3 r1", ids("rows"));
    }

    @Test
    void aDeletedRowTakesItsContentsAndTheirLinks() {
        apply("{'op':'delete','id':'r2'}");

        assertEquals(List.of("r1", "s1", ""), List.of(ids("rows"), ids("schedules"), ids("links")));
    }

    @Test
    void eachLineIsOneUndoStep() {
        JsonNode before = dump(plan);
        String add = "{'op':'addRow','id':'r4','cells':{'New':'x'}}";
        String undo = "{'op':'undo'}";

        assertEquals(List.of("r4", "r2", "r2", "r4"), apply(add, "{'op':'delete','id':'r2'}", undo, undo));
        assertEquals(before, dump(plan));
        assertEquals(List.of("r4", "r4", "r4"), apply(add, undo, "{'op':'redo'}"));
        assertEquals("r1 r2 r3 r4", ids("rows"));
    }

    @Test
    void aBadLineIsRefusedWithItsCauseAndChangesNothing() throws IOException {
        List<String[]> cases = BAD_LINES.lines().map(line -> line.split("\\|")).toList();
        JsonNode before = dump(plan);
        String[] lines = Stream.concat(
                        cases.stream().map(each -> each[0]),
                        Stream.of("{'op':'addRow','id':'last'}", "{'op':'set','id':'last','text':'Saved'}"))
                .toArray(String[]::new);

        List<JsonNode> answers = edit(plan, lines);

        assertAll(IntStream.range(0, cases.size())
                .mapToObj(i -> () -> assertTrue(
                        !answers.get(i).get("ok").asBoolean()
                                && answers.get(i).get("error").asText().contains(cases.get(i)[1]),
                        lines[i] + " gave " + answers.get(i))));
        apply("{'op':'delete','id':'last'}");
        assertEquals(before, dump(plan));
    }
}
