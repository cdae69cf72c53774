package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.edit;
import static org.planwright.cli.tests.Outcome.parse;
import static org.planwright.cli.tests.Outcome.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.model.MemberGroup;
import org.planwright.team.model.TeamFactory;

/** {@code set} on members, bookings and other extensions, in a team's plan of release 0.1. */
class ExtensionFieldsTest {
    private static final String PRIVATE = "6tcesr5o3fp4wv";
    private static final String MEETING = "jr35sxpydydmdy";

    /** The fields of a line, a place in the dump, and what stands there afterwards. */
    private static final String GOOD_LINES = """
            'id':'aiko','member':{'entitlement':30}|/rows/1/member/entitlement|30.0
            'id':'aiko','entitlement':29,'text':'Ai'|/rows/1/member/entitlement|29.0
            'id':'aiko','member':{'colour':'#112233'}|/rows/1/member/colour|'#112233'
            'id':'aiko','colour':'#445566'|/rows/1/colour|'#445566'
            'id':'ben','code':'B','firstDay':'2027-01-04'|/rows/2/member|{'code':'B','firstDay':'2027-01-04'}
            'id':'room','exclusive':null|/rows/3/member|{}
            'id':'kickoff','tentative':true|/schedules/2/booking/tentative|true
            'id':'kickoff','members':['AI','Room 1']|/schedules/2/booking/guests|['room']
            'id':'kickoff','booking':{'guests':['aiko','ben','ben']}|/schedules/2/booking/guests|['ben']
            'id':'kickoff','category':'Client'|/team/categories/1/name|'Client'
            'id':'kickoff','category':null,'guests':[]|/schedules/2/booking|{'important':true}
            'id':'weekly','booking':{'category':'MEETING'}|/schedules/6/booking/category|'MEETING'
            'id':'MEETING','colour':'#778899'|/schedules/2/colour|'#778899'
            'id':'PLAN','team':{'leaveYearStart':'--04-01'}|/team/leaveYearStart|'--04-01'
            'id':'PLAN','reasons':[{'id':'~sick','code':'K'}]|/schedules/3/text|'K'
            'id':'~sick','weight':'half'|/team/reasons/2/weight|'half'
            """;

    /** Each with words of its refusal. */
    private static final String BAD_LINES = """
            'id':'aiko','text':'Lost','entitlement':-1|from 0 to 366
            'id':'aiko','entitlement':'many'|a number
            'id':'aiko','entitlement':1e999|a number
            'id':'aiko','openingYear':1.5|whole number
            'id':'aiko','openingYear':12|1900 to 2200
            'id':'aiko','firstDay':'2027-03-02','lastDay':'2027-03-01'|before the first
            'id':'aiko','member':{'colour':'red'}|a colour like
            'id':'aiko','member':{'wage':1}|no field “wage”
            'id':'aiko','member':{'id':'other'}|“id” must be
            'id':'aiko','member':5|an object
            'id':'aiko','member':null|“member”
            'id':'aiko','allowances':[{'year':2027,'days':3}]|neither adds
            'id':'lease','entitlement':3|no field “entitlement”
            'id':'negotiate','members':['aiko']|no field “members”
            'id':'kickoff','guests':'ben'|a list
            'id':'kickoff','guests':['lease']|No member
            'id':'kickoff','guests':['sign']|of the kind Row
            'id':'kickoff','members':[]|one or more
            'id':'kickoff','members':['ben'],'row':'aiko'|either
            'id':'kickoff','booking':{'privateKey':'jlq77gxs7hiovx'}|cannot be changed
            'id':'weekly','occurrence':null|cannot be changed
            'id':'weekly','members':['room'],'start':'2027-03-01T10:00'|is held by
            'id':'PRIVATE','privateKey':null|cannot be changed
            'id':'PRIVATE','category':'Doctor'|private booking
            'id':'PRIVATE','booking':{'category':'MEETING'}|private booking
            'id':'xmqendnfy4zdkd','pattern':'often'|cannot be changed
            'id':'aiko~2027-03-10','reason':'~leave'|cannot be changed
            'id':'MEETING','minutes':-5|less than 0
            'id':'~sick','weight':'double'|one of none, half, whole
            'id':'PLAN','carryExpiry':'31 March'|--04-01
            'id':'PLAN','categories':[]|neither adds
            """;

    private Path plan;

    @BeforeEach
    void copyPlan(@TempDir Path folder) throws IOException {
        Path shared = Files.copy(
                Path.of("../org.planwright.storage.tests/files/release-0.1/team.pwplan"),
                folder.resolve("shared.pwplan"));
        // In shared mode the profile would miss the edits of one test in the copy of the next.
        plan = folder.resolve("team.pwplan");
        Outcome.run("convert", shared, plan).succeeded();
    }

    private static List<String[]> cases(String table) {
        return table.replace("PRIVATE", PRIVATE)
                .replace("MEETING", MEETING)
                .replace("PLAN", "dwxhq2devdjc7r")
                .lines()
                .map(line -> line.split("\\|"))
                .toList();
    }

    static Stream<Arguments> goodLines() {
        return cases(GOOD_LINES).stream().map(each -> Arguments.of(each[0], each[1], each[2]));
    }

    private static String set(String fields) {
        return "{'op':'set'," + fields + "}";
    }

    private void apply(String... lines) {
        edit(plan, lines).forEach(answer -> assertTrue(answer.get("ok").asBoolean(), answer::toString));
    }

    @ParameterizedTest
    @MethodSource("goodLines")
    void aFieldIsSetInOneUndoStep(String fields, String place, String expected) {
        JsonNode before = dump(plan);
        apply(set(fields), "{'op':'undo'}");
        assertEquals(before, dump(plan));

        apply(set(fields));

        assertEquals(parse(script(expected)), dump(plan).at(place));
    }

    @Test
    void aBadLineIsRefusedWithItsCauseAndChangesNothing() {
        JsonNode before = dump(plan);
        List<String[]> cases = cases(BAD_LINES);

        List<JsonNode> answers =
                edit(plan, cases.stream().map(each -> set(each[0])).toArray(String[]::new));

        for (int i = 0; i < cases.size(); i++) {
            assertTrue(
                    answers.get(i).path("error").asText().contains(cases.get(i)[1]),
                    cases.get(i)[0] + " gave " + answers.get(i));
        }
        assertEquals(before, dump(plan));
    }

    @Test
    void whatDumpPrintsCanBeSentBackAndChangesNothing() throws IOException {
        byte[] before = Files.readAllBytes(plan);
        JsonNode dumped = dump(plan);

        apply(Stream.of("rows", "schedules")
                .flatMap(list -> dumped.get(list).valueStream())
                .map(element -> ((ObjectNode) element).put("op", "set").toString())
                .toArray(String[]::new));
        apply(set("'id':" + dumped.get("id") + ",'team':" + dumped.get("team")));

        assertArrayEquals(before, Files.readAllBytes(plan));
    }

    @Test
    void anyRunOfSetsIsUndoneStepByStep() {
        JsonNode before = dump(plan);
        List<String> lines = new ArrayList<>(
                cases(GOOD_LINES).stream().map(each -> set(each[0])).toList());
        Random random = new Random(7);
        for (int round = 0; round < 5; round++) {
            Collections.shuffle(lines, random);
            edit(
                    plan,
                    Stream.concat(lines.stream(), lines.stream().map(each -> "{'op':'undo'}"))
                            .toArray(String[]::new));
            assertEquals(before, dump(plan), lines::toString);
        }
    }

    @Test
    void leaveIsCountedOnceThereIsAnEntitlement() {
        apply(set("'id':'ben','entitlement':20"));

        assertNotEquals(0, dump(plan).at("/rows/2/member/openingYear").asInt());
    }

    @Test
    void aSpanInAMembersRowIsABooking() {
        apply(
                "{'op':'addSchedule','id':'drawn','row':'room','start':'2027-04-01','end':'2027-04-01'}",
                set("'id':'drawn','important':true"));

        assertTrue(dump(plan).at("/schedules/10/booking/important").asBoolean());
    }

    @Test
    void severalExtensionsOfAClassAreAllPrintedAndSet() throws PlanFileException {
        Plan twice = Plans.chains(1);
        for (int number = 1; number <= 2; number++) {
            MemberGroup group = TeamFactory.eINSTANCE.createMemberGroup();
            group.setId("g" + number);
            group.setMinimum(number);
            twice.getRows().get(0).getExtensions().add(group);
        }
        plan = plan.resolveSibling("twice.pwplan");
        PlanFiles.write(plan, twice, Mode.SINGLE, new NullProgressMonitor());

        apply(set("'id':'r0','memberGroup':{'minimum':3},"
                + "'memberGroupList':[{'id':'g1','minimum':1},{'id':'g2','minimum':4}]"));

        JsonNode row = dump(plan).at("/rows/0");
        assertEquals(parse(script("{'minimum':3}")), row.get("memberGroup"));
        assertEquals(parse(script("[{'id':'g1','minimum':3},{'id':'g2','minimum':4}]")), row.get("memberGroupList"));
        assertFalse(edit(plan, set("'id':'r0','minimum':5")).get(0).get("ok").asBoolean());
    }
}
