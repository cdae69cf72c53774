package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.links;
import static org.planwright.exchange.tests.Imports.outline;
import static org.planwright.exchange.tests.Imports.read;
import static org.planwright.exchange.tests.Imports.refusal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Trees;
import org.planwright.exchange.Imported;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** The files of other planners, in the points where MPXJ alone would misread them. */
class PlannersTest {
    private static final String GANTT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project name="Shed" webLink="" version="3.2" locale="en">
            <description>For the garden</description>
            <calendars><day-types><default-week sun="1" mon="0" tue="0" wed="0" thu="0" fri="0" sat="1"/></day-types>
            <date year="" month="3" date="2" type="HOLIDAY"/><date year="2027" month="3" date="3" type="NEUTRAL"/>
            </calendars>
            <tasks><task id="0" name="Build" start="2027-03-01" duration="6">
            <task id="1" name="Floor" color="#ff0066" start="2027-03-01" duration="3" complete="40"
              thirdDate="2026-01-01" thirdDate-constraint="0">
            <notes><![CDATA[Oak]]></notes><depend id="2" type="1" difference="3"/></task>
            <task id="2" name="Walls" start="2027-03-05" duration="3" thirdDate="2027-03-05" thirdDate-constraint="1">
            <depend id="3" type="2" difference="0"/><depend id="99" type="2" difference="0"/></task></task>
            <task id="3" name="Done" meeting="true" start="2027-03-10" duration="1"/></tasks>
            <resources/><previous><previous-tasks name="First">
            <previous-task id="1" start="2027-02-22" duration="2" meeting="false"/></previous-tasks></previous>
            </project>
            """;
    private static final String PLANNER = """
            <?xml version="1.0"?>
            <project name="Shed" project-start="20270301T000000Z" mrproject-version="2" calendar="1">
            <calendars><day-types><day-type id="0" name="Working"/><day-type id="1" name="Off"/></day-types>
            <calendar id="1" name="Default"><default-week mon="0" tue="0" wed="0" thu="0" fri="0" sat="1" sun="1"/>
            <overridden-day-types><overridden-day-type id="0"><interval start="0800" end="1600"/>
            </overridden-day-type></overridden-day-types><days/></calendar></calendars>
            <tasks><task id="1" name="Floor" work="144000" start="20270301T000000Z" end="20270305T160000Z" priority="0"/>
            <task id="2" name="Walls" work="28800" start="20270305T160000Z" end="20270308T160000Z"
              work-start="20270308T080000Z"><predecessors>
            <predecessor id="1" predecessor-id="1" type="FS"/></predecessors>\
            </task></tasks><resource-groups/><resources/><allocations/></project>
            """;
    private static final String XER = """
            ERMHDR|8.4|2027-01-01|Project|admin|admin|db|Project Management|USD
            %T|PROJECT
            %F|proj_id|proj_short_name|export_flag
            %R|1|Shed|Y
            %R|2|Other|N
            %T|PROJWBS
            %F|wbs_id|proj_id|seq_num|wbs_name|parent_wbs_id
            %R|10|1|1|物置の建設|
            %T|TASK
            %F|task_id|proj_id|wbs_id|task_code|task_name|task_type|complete_pct_type|phys_complete_pct|\
            target_drtn_hr_cnt|remain_drtn_hr_cnt|target_start_date|target_end_date
            %R|100|1|10|A10|Floor|TT_Task|CP_Phys|30|40|40|2027-03-01 08:00|2027-03-05 17:00
            %R|101|1|10|A20|Done|TT_FinMile|CP_Drtn|0|0|0|2027-03-08 17:00|2027-03-08 17:00
            %T|TASKPRED
            %F|task_pred_id|task_id|pred_task_id|proj_id|pred_proj_id|pred_type|lag_hr_cnt
            %R|1|101|100|1|1|PR_FF|8
            %E
            """.replace('|', '\t');
    private static final String P6 = """
            <?xml version="1.0" encoding="UTF-8"?>
            <APIBusinessObjects xmlns="http://xmlns.oracle.com/Primavera/P6/V8.4/API/BusinessObjects">
            <Project><Id>S</Id><Name>Shed</Name><ObjectId>1</ObjectId>
            <Activity><Id>A10</Id><Name>Floor</Name><ObjectId>100</ObjectId><PlannedDuration>40</PlannedDuration>
            <StartDate>2027-03-01T08:00:00</StartDate><FinishDate>2027-03-05T17:00:00</FinishDate></Activity>
            <Activity><Id>A20</Id><Name>Walls</Name><ObjectId>101</ObjectId><PlannedDuration>8</PlannedDuration>
            <StartDate>2027-03-08T08:00:00</StartDate><FinishDate>2027-03-08T17:00:00</FinishDate></Activity>
            <Relationship><Lag>0</Lag><ObjectId>1</ObjectId><PredecessorActivityObjectId>100</PredecessorActivityObjectId>
            <SuccessorActivityObjectId>101</SuccessorActivityObjectId><Type>Finish to Start</Type></Relationship>
            </Project></APIBusinessObjects>
            """;
    private static final List<String> TWO_BARS = List.of("Floor 2027-03-01/2027-03-05", "Walls 2027-03-08/2027-03-08");

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("any.name"), text);
    }

    @Test
    void ganttProjectKeepsWhatTheLibraryDrops() throws IOException {
        Imported imported = read(file(GANTT));

        Plan plan = imported.plan();
        List<Schedule> schedules = Trees.allSchedules(plan);
        Schedule floor = schedules.get(0);
        assertEquals(
                List.of("Build", ".Floor 2027-03-01/2027-03-04", ".Walls 2027-03-05/2027-03-09", "Done 2027-03-10"),
                outline(plan));
        assertEquals(List.of("Floor SS 3d Walls", "Walls FS 0d Done"), links(plan));
        assertEquals(
                "Shed, For the garden, Oak, #FF0066, 40",
                Stream.of(plan.getTitle(), plan.getNotes(), floor.getNotes(), floor.getFill(), floor.getProgress())
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ")));
        assertEquals(
                "null 2027-03-05T00:00",
                floor.getNotBefore() + " " + schedules.get(1).getNotBefore());
        assertEquals(
                "First 2027-02-22/2027-02-23",
                plan.getShownBaseline().getName() + " "
                        + floor.getBaselineDates().get(0).getTiming());
        assertEquals(
                List.of("1 dependency on a task that is missing or has no dates could not be kept."),
                imported.report().losses());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<calendars>.*</calendars>",
                "<day-types>.*</day-types>",
                "<resources/>",
                "<previous>.*</previous>",
                "webLink=.*\"en\""
            })
    void anOlderGanttProjectFileLacksParts(String part) throws IOException {
        assertEquals(
                ".Walls 2027-03-05/2027-03-09",
                outline(read(file(GANTT.replaceFirst("(?s)" + part, ""))).plan())
                        .get(2));
    }

    @Test
    void ganttProjectCanWorkThroughWeekends() throws IOException {
        assertEquals(
                ".Walls 2027-03-05/2027-03-07",
                outline(read(file(GANTT.replace("</day-types>", "<only-show-weekends value='true'/></day-types>")))
                                .plan())
                        .get(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"work-start", "unknown"})
    void aPlannerTaskStartsWithItsWork(String attribute) throws IOException {
        Plan plan = read(file(PLANNER.replace("work-start", attribute))).plan();

        assertEquals(TWO_BARS, outline(plan));
        assertEquals(List.of("Floor FS 0d Walls"), links(plan));
        assertNull(Trees.allSchedules(plan).get(0).getPriority());
    }

    @Test
    void anXerFileIsDecodedAndItsOtherProjectsAreCounted() throws IOException {
        Imported imported = read(Files.writeString(folder.resolve("a.xer"), XER, CodePages.JAPANESE));

        assertEquals(List.of("物置の建設", ".Floor 2027-03-01/2027-03-05", ".Done 2027-03-08"), outline(imported.plan()));
        assertEquals(List.of("Floor FF 8h Done"), links(imported.plan()));
        assertEquals(30, Trees.allSchedules(imported.plan()).get(0).getProgress());
        assertMentions(imported.report().losses().toString(), "1 further project");
    }

    @Test
    void primaveraXmlIsRead() throws IOException {
        Plan plan = read(file(P6)).plan();

        assertEquals(TWO_BARS, outline(plan));
        assertEquals(List.of("Floor FS 0d Walls"), links(plan));
    }

    @Test
    void projectLibreIsReadFromItsXmlAndNeverFromItsObjects() throws IOException {
        String objects = "\u00AC\u00ED\u0000\u0005" + "junk".repeat(16_380);
        String xml = "@@@@@@@@@@ProjectLibreSeparator_MSXML@@@@@@@@@@<?xml version='1.0'?>"
                + Mspdi.project(Mspdi.task(1, 1, "Floor", Mspdi.week()));
        Path file = folder.resolve("a.pod");

        assertEquals(
                TWO_BARS.subList(0, 1),
                outline(read(Files.writeString(file, objects + xml, StandardCharsets.ISO_8859_1))
                        .plan()));
        assertMentions(
                refusal(Files.writeString(file, objects, StandardCharsets.ISO_8859_1)), "ProjectLibre", "as XML");
    }

    @Test
    void aBadDateNamesItsLine() throws IOException {
        assertMentions(refusal(file(GANTT.replace("2027-03-10", "2027-02-30"))), "Line 13", "2027-02-30");
        assertMentions(refusal(file(PLANNER.replace("20270308T16", "20270230T16"))), "Line 9", "20270230T160000Z");
        assertMentions(refusal(file(P6.replace("03-08T17", "02-30T17"))), "Line 7", "2027-02-30");
        assertMentions(refusal(file(XER.replace("03-05 17", "02-30 17"))), "Line 11", "2027-02-30");
        assertMentions(refusal(file(XER.replace("%E", ""))), "incomplete");
    }

    static Stream<String> xml() {
        return Stream.of(GANTT, PLANNER, P6);
    }

    @ParameterizedTest
    @MethodSource("xml")
    void noEntityIsExpanded(String text) throws IOException {
        assertMentions(
                refusal(file(text.replace("?>", "?><!DOCTYPE a [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>")
                        .replace("Floor", "&b;"))),
                "DOCTYPE");
    }

    @ParameterizedTest
    @MethodSource("xml")
    void theEncodingDoesNotMatter(String text) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a"), "\uFEFF\r\n" + text.replace("Floor", "床①"), StandardCharsets.UTF_16LE);

        assertMentions(outline(read(file).plan()).toString(), "床① 2027-03-01/");
    }
}
