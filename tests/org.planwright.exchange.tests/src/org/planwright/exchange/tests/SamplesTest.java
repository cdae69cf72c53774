package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.planwright.exchange.tests.Imports.all;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.links;
import static org.planwright.exchange.tests.Imports.outline;
import static org.planwright.exchange.tests.Imports.read;
import static org.planwright.exchange.tests.Imports.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.query.Projects;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.holidays.HolidayLists;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.HolidayRule;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;

/** Files that other programs wrote. The expected values are those of their raw content. */
class SamplesTest {
    private static Path sample(String name) {
        Path file = Path.of(System.getProperty("planwright.root"), "..", "shared", "samples", name);
        assumeTrue(Files.exists(file), "The public sample " + file + " is not on this machine");
        return file;
    }

    @Test
    void aHouseIsBuiltInWholeDays() throws IOException {
        Imported imported = read(sample("residential-construction.mpp"));
        Plan plan = imported.plan();

        assertEquals("89 tasks and 118 dependencies", imported.report().summary());
        assertEquals("Residential Construction", plan.getTitle());
        assertEquals(
                "2013-08-28/2014-03-27", Summaries.period(plan).orElseThrow().toString());
        assertEquals(108, all(plan, Row.class).size());
        assertEquals(
                List.of("General Conditions", ".Apply for Permits", "..Secure foundation permit 2013-09-25"),
                Stream.of(0, 3, 4).map(outline(plan)::get).toList());
        assertFalse(all(plan, Schedule.class).stream()
                .anyMatch(schedule -> schedule.getTiming().timed()));
        assertEquals(
                List.of("Resources"),
                plan.getColumns().stream().map(Column::getTitle).toList());
        assertTrue(plan.getHeaderWidth() > 230 && plan.getHeaderWidth() <= 320);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "task-links-project2019-mpp14.mpp",
                "task-links-project2019-mspdi.xml",
                "task-links-project98.mpx"
            })
    void everyFormatGivesTheSameTypesAndLags(String name) throws IOException {
        assertEquals(
                Stream.of("FS 0d", "FS 1d", "FS 2d", "FS 5d", "FS 10d", "SF 2d", "SS 2d", "FF 2d")
                        .map(link -> "Task 1 " + link + " Task 2")
                        .toList(),
                links(read(sample(name)).plan()));
    }

    @Test
    void binaryAndXmlGiveTheSameDates() throws IOException {
        List<String> binary =
                outline(read(sample("task-links-project2019-mpp14.mpp")).plan());

        assertEquals("Task 2 2018-11-02/2018-11-02", binary.get(9));
        assertEquals(
                binary, outline(read(sample("task-links-project2019-mspdi.xml")).plan()));
    }

    @Test
    void germanKeywordsDatesAndUnitsAreRead() throws IOException {
        Plan plan = read(sample("sample.de.mpx")).plan();

        assertEquals(
                List.of("First Task", ".Second Task 2003-01-07/2003-03-18", ".Third task 2003-01-07", "Recurring Task"),
                outline(plan).subList(0, 4));
        assertEquals(
                List.of("FS 0d", "FS 1d", "FS -1d", "SS 0d", "FF 0d", "SF 0d"),
                plan.getLinks().stream()
                        .map(link -> link.getType() + " " + link.getLag())
                        .toList());
        Row first = plan.getRows().get(0);
        assertEquals("Test Task Notes", first.getNotes());
        assertEquals(
                "First Resource, Second Resource",
                first.getRows().get(0).getCells().get(0).getValue());
    }

    @Test
    void koreanUnderAWesternHeaderIsDetected() throws IOException {
        Imported imported = read(sample("EUC-KR-encoding.mpx"));

        assertEquals(
                List.of("제품 기획", ".제안 검토 2017-03-02/2017-04-12"),
                outline(imported.plan()).subList(0, 2));
        assertEquals("27 tasks and 30 dependencies", imported.report().summary());
        assertMentions(imported.report().losses().get(0), "949", "--encoding");
    }

    @Test
    void baselinesWithoutBothDatesAreCounted() throws IOException {
        Imported baselines = read(sample("task-baselines-project2010-mspdi.xml"));

        assertEquals("110 tasks and 0 dependencies", baselines.report().summary());
        assertMentions(baselines.report().losses().toString(), "left out for 44 tasks", "44 baseline entries lack");
    }

    @Test
    void eachRecurringExceptionFallsAsOftenAsTheFileSaysAndEndsWhereItSays() throws IOException {
        Path file = sample("calendar-recurring-exceptions-project2016-mspdi.xml");
        List<DayRule> rules =
                read(file).plan().getHolidays().stream().map(DayRule::of).toList();
        List<MatchResult> exceptions = Pattern.compile("<ToDate>(.{10})[^<]*</ToDate>\\s*</TimePeriod>"
                        + "\\s*<Occurrences>(\\d+)</Occurrences>\\s*<Name>([^<]+)")
                .matcher(Files.readString(file))
                .results()
                .toList();

        assertEquals(27, exceptions.size());
        for (MatchResult exception : exceptions) {
            List<DayRule> own = rules.stream()
                    .filter(rule -> rule.name().equals(exception.group(3)))
                    .toList();
            List<LocalDate> days = LocalDate.of(1999, 1, 1)
                    .datesUntil(LocalDate.of(2012, 1, 1))
                    .filter(day -> own.stream().anyMatch(rule -> rule.names(day)))
                    .toList();
            assertEquals(
                    exception.group(2) + " " + exception.group(1),
                    days.size() + " " + days.get(days.size() - 1),
                    exception.group(3));
        }
    }

    /** Successors are first put elsewhere, by whole weeks to keep their length, so that staying put cannot pass. */
    @ParameterizedTest
    @CsvSource({"task-links-project2019-mpp14.mpp, 8", "residential-construction.mpp, 80"})
    void reschedulingGivesTheDatesThatProjectStored(String name, int fewestMoved) throws IOException {
        Plan plan = read(sample(name)).plan();
        List<String> stored = outline(plan);
        List<Schedule> successors = all(plan, Schedule.class).stream()
                .filter(schedule -> plan.getLinks().stream().anyMatch(link -> link.getTarget() == schedule))
                .toList();
        Random random = new Random(1);
        successors.forEach(
                each -> each.setTiming(each.getTiming().plusMinutes(7L * Hours.DAY * (random.nextBoolean() ? 3 : -5))));

        Rescheduling.all(Plans.document(plan));

        assertTrue(successors.size() >= fewestMoved);
        assertEquals(stored, outline(plan));
    }

    @Test
    void theCabinetOfficesListImportsAndAgreesWithTheJapaneseRegion() throws IOException {
        Path file = sample("syukujitsu.csv");
        List<HolidayRule> list = HolidayLists.read(file, ReadOptions.DETECT, new NullProgressMonitor());
        Plan plan = NewElements.plan("");
        plan.setRegion("jp");
        WorkingTime japan = new Calendars(plan).ofPlan();

        assertEquals(Files.readAllLines(file, Charset.forName("windows-31j")).size() - 1, list.size());
        assertEquals("1955-01-01 元日", list.get(0).getFirst() + " " + list.get(0).getName());
        assertEquals(
                list.stream()
                        .map(HolidayRule::getFirst)
                        .filter(day -> day.getYear() >= 2000)
                        .toList(),
                LocalDate.of(2000, 1, 1)
                        .datesUntil(LocalDate.of(2028, 1, 1))
                        .filter(day -> japan.on(day).name() != null)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "HouseBuildingSample.gan|20|17|2|.Prepare construction documents 2024-06-10/2024-06-28",
                "kitchen.planner|21|11|2|.Return on Investment Analysis 2004-01-05/2004-01-09",
                "percent-complete-8.4.xer|13|0|2|.Duration 25% 2015-02-24/2015-06-08",
                "aspose-project.csv|171|0|3|..Determine the best method of moving 2000-01-02/2000-01-05",
                "aspose-project.csv|171|0|170|Enjoy your new home 2000-03-01"
            })
    void otherProgramsFilesHaveAllTheirTasksAndLinks(String name, int rows, int links, int place, String line)
            throws IOException {
        Plan plan = read(sample(name)).plan();

        assertEquals(
                List.of(rows, links, line),
                List.of(
                        outline(plan).size(),
                        plan.getLinks().size(),
                        outline(plan).get(place)));
    }

    @Test
    void primaveraProgressIsThatWhichEachActivityNames() throws IOException {
        for (Schedule schedule : all(read(sample("percent-complete-8.4.xer")).plan(), Schedule.class)) {
            assertMentions(schedule.getText(), " " + schedule.getProgress() + "%");
        }
    }

    private static Path input(String name) {
        return sample("../inputs/" + name);
    }

    @Test
    void theInputsGiveTheirResults() throws IOException {
        Plan clean = read(input("clean.csv")).plan();
        Plan german = read(input("german-excel.csv")).plan();
        Plan undated = Imports.read(input("no-dates.csv"), ReadOptions.DETECT.withStart(Plans.FIRST_DAY))
                .plan();

        assertEquals(List.of("Survey, rough FS -1d Drawings", "Drawings FS 2d Handover"), links(clean));
        assertEquals(List.of(outline(clean), links(clean)), List.of(outline(german), links(german)));
        assertEquals(
                List.of("基本設計 2027-03-01/2027-03-05", "表計算①の確認 2027-03-08/2027-03-17"),
                outline(read(input("japanese-excel.csv")).plan()));
        assertMentions(refusal(input("ambiguous-dates.csv")), "--date-order");
        assertMentions(refusal(input("bad-date.csv")), "Line 3", "End", "2027-02-30");
        assertEquals("Ship 2027-03-10/2027-03-10", outline(undated).get(3));
        Timetable timetable = Timetable.asDrawn(Network.of(undated, new Calendars(undated)));
        assertEquals(
                List.of(0, 0, 2, 0),
                all(undated, Schedule.class).stream()
                        .map(each ->
                                timetable.of(each).orElseThrow().totalSlack().intValue())
                        .toList());
        assertEquals(
                List.of("店舗", ".施工 2027-03-01/2027-03-12 2027-03-15T10:30/2027-03-15T12:00 2027-03-19"),
                outline(read(input("canvas-import.txt")).plan()));
    }

    @Test
    void aBinaryFileThatIsCutShortIsRefused(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(sample("residential-construction.mpp"));
        Path cut = Files.write(folder.resolve("cut.mpp"), Arrays.copyOf(whole, whole.length / 2));

        assertMentions(refusal(cut), "damaged or incomplete");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "residential-construction.mpp",
                "HouseBuildingSample.gan",
                "kitchen.planner",
                "sample.de.mpx",
                "EUC-KR-encoding.mpx",
                "percent-complete-8.4.xer",
                "aspose-project.csv",
                "task-links-project2019-mpp14.mpp",
                "task-links-project2019-mspdi.xml",
                "task-links-project98.mpx",
                "task-baselines-project2010-mspdi.xml"
            })
    void openingMovesNothingAndASlipChangesNoOtherDuration(String name) throws IOException {
        Imported imported = Formats.read(sample(name), ReadOptions.DETECT, new NullProgressMonitor());
        List<Schedule> tasks = Trees.allSchedules(imported.plan());
        List<Timing> stored = tasks.stream().map(Schedule::getTiming).toList();
        PlanDocument document = Plans.document(imported.asOpened());
        assertTrue(Projects.isProject(document.plan()));
        assertEquals(stored, tasks.stream().map(Schedule::getTiming).toList());
        for (Schedule slipped : tasks) {
            Supplier<List<Long>> lengths = () -> tasks.stream()
                    .filter(each -> each != slipped)
                    .map(each -> document.calendars().at(each).length(each.getTiming()))
                    .toList();
            List<Long> before = lengths.get();
            Timing later = slipped.getTiming().plusMinutes(8 * 1440);
            Following.offer(
                    document,
                    slipped,
                    later,
                    (task, days) -> Optional.of(Following.SUCCESSORS),
                    () -> ItemEdits.move(document, List.of(Placement.of(slipped).at(later))));
            assertEquals(before, lengths.get(), slipped.getText());
            document.undo();
        }
    }
}
