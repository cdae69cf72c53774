package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.planwright.exchange.tests.Imports.all;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.links;
import static org.planwright.exchange.tests.Imports.outline;
import static org.planwright.exchange.tests.Imports.read;
import static org.planwright.exchange.tests.Imports.refusal;
import static org.planwright.exchange.tests.Mspdi.MONDAY;
import static org.planwright.exchange.tests.Mspdi.after;
import static org.planwright.exchange.tests.Mspdi.dates;
import static org.planwright.exchange.tests.Mspdi.field;
import static org.planwright.exchange.tests.Mspdi.project;
import static org.planwright.exchange.tests.Mspdi.task;
import static org.planwright.exchange.tests.Mspdi.week;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** MS Project XML, and through it the translation that all MS Project formats share. */
class MspdiTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("shop.xml"), text);
    }

    private Imported importOf(String... tasks) throws IOException {
        return read(file(project(tasks)));
    }

    @Test
    void tasksBecomeRowsExceptTheProjectSummaryAndBlankLines() throws IOException {
        Imported imported = importOf(
                task(0, 0, "Shop", week(), field("Notes", "All of it")),
                task(1, 1, "Lease", week(), field("Notes", "Two&#13;&#10;lines")),
                task(2, 2, "Negotiate", week()),
                field("Task", field("UID", 3) + field("ID", 3) + field("IsNull", 1)),
                task(4, 1, "Open", week()));

        Plan plan = imported.plan();
        assertEquals(List.of("Lease", ".Negotiate 2027-03-01/2027-03-05", "Open 2027-03-01/2027-03-05"), outline(plan));
        assertEquals(
                List.of("shop", "All of it", "Two\nlines"),
                List.of(plan.getTitle(), plan.getNotes(), plan.getRows().get(0).getNotes()));
        assertEquals(new ImportReport("2 tasks and 0 dependencies", List.of()), imported.report());
        assertEquals(List.of(), plan.getColumns());
    }

    @Test
    void theResultCanBeEdited() throws IOException {
        PlanDocument document =
                Plans.document(importOf(task(1, 1, "Open", week())).plan());

        ElementEdits.rename(document, document.plan().getRows().get(0), "Close");

        assertEquals(List.of("Close 2027-03-01/2027-03-05"), outline(document.plan()));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-01T08:00, 2027-03-01T17:00, 8, 2027-03-01/2027-03-01",
        "2027-03-01T00:00, 2027-03-03T00:00, 16, 2027-03-01/2027-03-02",
        "2027-03-01T00:00, 2027-03-02T23:59, 16, 2027-03-01/2027-03-02",
        "2027-03-01T00:00, 2027-03-01T00:00, 8, 2027-03-01/2027-03-01",
        "2027-03-06T08:00, 2027-03-07T17:00, 16, 2027-03-06/2027-03-07",
        "2027-03-01T08:00, 2027-03-01T12:00, 4, 2027-03-01T08:00/2027-03-01T12:00",
        "2027-03-01T13:00, 2027-03-02T17:00, 12, 2027-03-01T13:00/2027-03-02T17:00",
        "2027-03-01T08:00, 2027-03-01T08:00, 0, 2027-03-01",
        "2027-03-01T17:00, 2027-03-01T17:00, 0, 2027-03-01",
        "2027-03-01T10:30, 2027-03-01T10:30, 0, 2027-03-01T10:30"
    })
    void onlyWholeWorkingDaysLoseTheirTimes(String start, String finish, int hours, String timing) throws IOException {
        Plan plan = importOf(task(1, 1, "A", dates(start, finish), field("Duration", "PT" + hours + "H0M0S")))
                .plan();

        assertEquals(List.of("A " + timing), outline(plan));
    }

    @Test
    void progressActualsDeadlineAndNotesAreKept() throws IOException {
        Plan plan = importOf(task(
                        1,
                        1,
                        "A",
                        week(),
                        field("PercentComplete", 40),
                        field("ActualStart", "2027-03-02T08:00:00"),
                        field("ActualFinish", "2027-03-04T11:15:00"),
                        field("Deadline", "2027-03-10T17:00:00"),
                        field("Notes", "Ask &lt;twice&gt;")))
                .plan();

        Schedule schedule = all(plan, Schedule.class).get(0);
        assertEquals(
                "[40, 2027-03-02T00:00, 2027-03-04T11:15, 2027-03-11T00:00, Ask <twice>]",
                List.of(
                                schedule.getProgress(),
                                schedule.getActualStart(),
                                schedule.getActualEnd(),
                                schedule.getDeadline(),
                                schedule.getNotes())
                        .toString());
    }

    @ParameterizedTest
    @CsvSource({
        "1,9600,7,FS 2d",
        "3,-2400,5,SS -4h",
        "0,24000,9,FF 5d",
        "2,300,3,SF 0.5h",
        "1,28800,8,FS 2ed",
        "1,100800,10,FS 7ed",
        "1,1800,6,FS 3eh",
        "1,50,19,FS 2.5d"
    })
    void lagsKeepTheirLength(int type, int lag, int format, String expected) throws IOException {
        Plan plan = importOf(
                        task(1, 1, "A", week()),
                        task(
                                2,
                                1,
                                "B",
                                week(),
                                after(1, field("Type", type), field("LinkLag", lag), field("LagFormat", format))))
                .plan();

        assertEquals(List.of("A " + expected + " B"), links(plan));
    }

    @Test
    void aDependencyOnASummaryTaskEndsAtItsRow() throws IOException {
        Plan plan = importOf(task(1, 1, "Phase", week()), task(2, 2, "A", week()), task(3, 1, "B", week(), after(1)))
                .plan();

        assertSame(plan.getRows().get(0), plan.getLinks().get(0).getSource());
        assertInstanceOf(Schedule.class, plan.getLinks().get(0).getTarget());
    }

    @Test
    void whatCannotBeKeptIsCounted() throws IOException {
        Imported imported = importOf(
                task(1, 1, "A", week(), after(2), after(99)),
                task(2, 1, "B", week(), after(1), after(2), after(3), field("ConstraintType", 4)),
                task(3, 1, "Some day"),
                task(4, 1, "Long", week(), field("Milestone", 1), field("Active", 0)));

        assertEquals(List.of("A FS 0d B"), links(imported.plan()));
        assertEquals(
                List.of(
                        "1 task has no bar, for lack of a start and an end that follows it.",
                        "2 dependencies that closed a cycle could not be kept.",
                        "2 dependencies on a task that is missing or has no dates could not be kept.",
                        "1 milestone with a duration became a bar.",
                        "1 inactive task came in as active.",
                        "The date constraints of 1 task were left out; the dates are the same."),
                imported.report().losses());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,UTF-8",
        "UTF-16LE,true,UTF-16",
        "UTF-16BE,true,UTF-16",
        "UTF-16LE,false,UTF-16",
        "Shift_JIS,false,Shift_JIS",
        "UTF-8,false,UTF-16",
        "Shift_JIS,false,UTF-8"
    })
    void theEncodingDoesNotMatter(String encoding, boolean mark, String declared) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "<?xml version=\"1.0\" encoding=\"" + declared + "\"?>\n"
                + project(task(1, 1, "基本設計", week()));
        Path file =
                Files.writeString(folder.resolve("any.name"), text.replace("\n", "\r\n"), Charset.forName(encoding));

        assertEquals(List.of("基本設計 2027-03-01/2027-03-05"), outline(read(file).plan()));
    }

    @ParameterizedTest
    @CsvSource({
        "Start,2027-02-30T08:00:00",
        "Finish,1 March 2027",
        "Deadline,2027-03-01",
        "PercentComplete,half",
        "OutlineLevel,one"
    })
    void aBadValueIsNamedWithItsLine(String name, String value) throws IOException {
        assertMentions(
                refusal(file(project(task(1, 1, "A", week()), task(2, 1, "B", field(name, value))))),
                "Line 3: " + name,
                value);
    }

    @Test
    void aValueAgainstOurRulesNamesItsTask() throws IOException {
        assertMentions(
                refusal(file(project(task(1, 1, "Moon", dates(MONDAY, "2300-01-01T17:00"))))),
                "Task 1, “Moon”",
                "1900 to 2200");
        assertMentions(
                refusal(file(project(task(1, 1, "Keen", week(), field("PercentComplete", 140))))),
                "“Keen”",
                "0 to 100");
    }

    @Test
    void aFileThatIsCutShortNamesTheLine() throws IOException {
        String whole = project(task(1, 1, "A", week()), task(2, 1, "B", week()));

        assertMentions(refusal(file(whole.substring(0, whole.length() - 40))), "Line 3, column", "incomplete");
    }

    @Test
    void entitiesAreNeverExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Text of another file");
        String doctype = "<!DOCTYPE Project [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>\n";

        assertMentions(refusal(file(doctype + project(task(1, 1, "&other;", week())))), "Line 1", "DOCTYPE");
    }

    @Test
    void limitsAreNamed() throws IOException {
        String[] deep = IntStream.rangeClosed(1, 101)
                .mapToObj(level -> task(level, level, "A"))
                .toArray(String[]::new);

        assertMentions(refusal(file(project(deep))), "Line 102", "100 levels");
        assertMentions(
                refusal(file(project(task(1, 1, "A", field("Notes", "x".repeat(Limits.TEXT_BYTES + 1)))))),
                "Line 2",
                "1 MB");
        assertMentions(refusal(file(project("<Task/>".repeat(Limits.ELEMENTS / 2 + 1)))), "elements");
    }
}
