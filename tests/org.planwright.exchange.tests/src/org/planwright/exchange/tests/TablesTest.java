package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Transplant;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.exchange.table.Role;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** Tables as people save them. */
class TablesTest {
    private static final String CLEAN = """
            ID,Name,Level,Start,End,Predecessors,Progress,Owner
            1,Café,1,,,,,
            2,"Survey, rough",2,2027-03-01,2027-03-05,,100,Büro
            3,Drawings,2,2027-03-05,2027-03-17,2FS-1.5d,12.5,Büro
            4,Handover,1,2027-03-22,2027-03-22,"3FS+2d, 2SS",0,'=Sales
            """;
    private static final List<String> OUTLINE = List.of(
            "Café",
            ".Survey, rough 2027-03-01/2027-03-05",
            ".Drawings 2027-03-05/2027-03-17",
            "Handover 2027-03-22/2027-03-22");
    private static final ReadOptions FROM_MARCH = ReadOptions.DETECT.withStart(Plans.FIRST_DAY);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.csv"), text);
    }

    private static void assertClean(Plan plan) {
        assertEquals(OUTLINE, outline(plan));
        assertEquals(
                List.of("Survey, rough FS -1.5d Drawings", "Drawings FS 2d Handover", "Survey, rough SS 0d Handover"),
                links(plan));
        assertEquals(
                List.of(100, 13, 0),
                Trees.allSchedules(plan).stream().map(Schedule::getProgress).toList());
        assertEquals(
                List.of("Owner Büro", "Owner Büro", "Owner =Sales"),
                Transplant.cells(plan).stream()
                        .map(cell -> cell.getColumn().getTitle() + " " + cell.getValue())
                        .toList());
    }

    private static String separated(String separator) {
        return CLEAN.replaceAll(",(?! )", separator);
    }

    private static String dated(String pattern, Locale locale) {
        return Pattern.compile("2027-\\d\\d-\\d\\d")
                .matcher(CLEAN)
                .replaceAll(day ->
                        '"' + DateTimeFormatter.ofPattern(pattern, locale).format(LocalDate.parse(day.group())) + '"');
    }

    static Stream<String> variants() {
        String body = CLEAN.substring(CLEAN.indexOf('\n'));
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace("\n", "\n\n,,,\n"),
                separated(";").replace(".5", ",5"),
                separated("\t"),
                separated(", "),
                "sep=|\n" + separated("|"),
                "Spring plan, version 2\nPrinted 2027-02-01\n\n" + CLEAN,
                CLEAN.replace("3,Drawings", CLEAN.lines().findFirst().orElseThrow() + "\n3,Drawings"),
                " task_id ,TASK NAME,Outline_Level,Start Date,finish,Depends on,% Complete,Owner" + body,
                "Nr.,Vorgangsname,Ebene,Anfang,Ende,Vorgänger,Fortschritt,Owner"
                        + body.replace("FS", "EA")
                                .replace("SS", "AA")
                                .replace("5d", "5 Tage")
                                .replace("2d", "2t"),
                "番号,タスク名,レベル,開始日,終了日,先行タスク,進捗率（％）,Owner"
                        + body.replace("2d", "2日").replace("100", "１００％").replace("3FS", "３ＦＳ"),
                CLEAN.replace(",100,", ",1.00E+02,"),
                CLEAN + "Total,,6,,,,112.5,\n",
                CLEAN.replace("Owner\n", "Owner\n,,,,,,(%),\n"),
                CLEAN.replace(",100,", ",1,").replace("12.5", "0.125"),
                dated("d/M/uuuu", Locale.UK),
                dated("M/d/uu", Locale.US),
                dated("dd-MM-uu", Locale.UK),
                dated("uu/MM/dd", Locale.JAPAN),
                dated("EE dd.MM.uu", Locale.GERMAN),
                dated("EEEE, MMMM d, uuuu", Locale.US),
                dated("d-MMM-uu", Locale.UK),
                dated("d. MMMM uuuu", Locale.GERMAN),
                dated("uuuu年M月d日(E)", Locale.JAPAN),
                dated("uuuuMMdd", Locale.UK),
                dated("uuuu-MM-dd'T00:00:00+09:00'", Locale.UK),
                dated("M/d/uuuu '12:00 AM'", Locale.US),
                CLEAN.replace("2027-03-01", "46447").replace("2027-03-17", "２０２７/３/１７"));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void anOrdinaryFileGivesThePlanOfACleanOne(String text) throws IOException {
        assertClean(read(file(text)).plan());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,a.csv",
        "UTF-16LE,true,a.txt",
        "UTF-16BE,true,a.dat",
        "UTF-16LE,false,a.csv",
        "windows-1252,false,a"
    })
    void neitherEncodingNorNameMatters(String encoding, boolean mark, String name) throws IOException {
        assertClean(
                read(Files.writeString(folder.resolve(name), (mark ? "\uFEFF" : "") + CLEAN, Charset.forName(encoding)))
                        .plan());
    }

    @Test
    void shiftJisKeepsTheLettersThatOnlyWindowsHas() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "タスク名,開始日\r\n表①髙,2027/3/1\r\n", CodePages.JAPANESE);

        assertEquals(List.of("表①髙 2027-03-01"), outline(read(file).plan()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Level,Name\n0,A\n1,B\n5,C\n1,D\n0,E",
                "WBS,Name\n1,A\n1.1,B\n1.1.1,C\n1.2,D\n2.0,E",
                "No.,Task\n1.,A\n1.1.,B\n1.1.1.,C\n1.10,D\n2,E",
                "Name\nA\n  B\n    C\n  D\n E",
                "タスク\nA\n　B\n　　C\n　D\nE"
            })
    void hierarchyComesFromLevelsNumbersOrIndentation(String text) throws IOException {
        assertEquals(
                List.of("A", ".B", "..C", ".D", "E"), outline(read(file(text)).plan()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-04,,3|2027-03-04/2027-03-08",
                ",2027-03-08,3 days?|2027-03-04/2027-03-08",
                "2027-03-04,,1w|2027-03-04/2027-03-10",
                "2027-03-04,,3ed|2027-03-04/2027-03-06",
                "2027-03-04,,4h|2027-03-04T08:00/2027-03-04T12:00",
                "2027-03-04,2027-03-04,0|2027-03-04",
                "2027-03-04,NA,|2027-03-04",
                "2027-03-04,2027-03-05,9|2027-03-04/2027-03-05",
                "2027-03-04 08:00,2027-03-05 17:00,|2027-03-04/2027-03-05",
                "2027-03-04T09:30:00-08:00,2027-03-04T23:00:00Z,|2027-03-04T09:30/2027-03-04T23:00",
                "3/24/27 9:15 AM,3/24/27 1:00 PM,|2027-03-24T09:15/2027-03-24T13:00",
                "46450.5,46450.75,|2027-03-04T12:00/2027-03-04T18:00",
                "Thu 3/4/27,Fri 3/5/27,|2027-03-04/2027-03-05",
                "2027年3月4日 午後1時30分,2027年3月4日 15時,|2027-03-04T13:30/2027-03-04T15:00"
            })
    void anyTwoOfStartEndAndDurationGiveTheDates(String values, String timing) throws IOException {
        assertEquals(
                List.of("A " + timing),
                outline(read(file("Name,Start,End,Duration\nA," + values)).plan()));
    }

    @Test
    void tasksWithoutDatesAreScheduledAndThoseWithDatesStay() throws IOException {
        Path file = file("Name,Duration,Predecessors,Start\nOrder,2d,,\nBuild,"
                + "5,Order,\nFixed,1,2,2027-03-02\nShip,1,\"2,3\",\nDone,0,4,");

        assertEquals(
                List.of(
                        "Order 2027-03-01/2027-03-02",
                        "Build 2027-03-03/2027-03-09",
                        "Fixed 2027-03-02/2027-03-02",
                        "Ship 2027-03-10/2027-03-10",
                        "Done 2027-03-10"),
                outline(read(file, FROM_MARCH).plan()));
        assertMentions(read(file).report().losses().toString(), "4 tasks without dates", "--start");
    }

    @Test
    void halfDaysShareADay() throws IOException {
        assertEquals(
                List.of(
                        "A 2027-03-01T08:00/2027-03-01T12:00",
                        "B 2027-03-01T13:00/2027-03-02T17:00",
                        "C 2027-03-03/2027-03-03"),
                outline(read(file("Name;Dauer;Vorgänger\nA;0,5\nB;1,5 Tage;1\nC;1;2"), FROM_MARCH)
                        .plan()));
    }

    @Test
    void dayAndMonthAreDecidedOnceForTheWholeFile() throws IOException {
        Path file = file("Name,Start\nA,3/1/2027\nB,4/2/2027");

        assertMentions(refusal(file), "Line 2", "3/1/2027", "--date-order");
        assertEquals(
                List.of("A 2027-01-03", "B 2027-02-04"),
                outline(read(file, ReadOptions.DETECT.withDateOrder(DateOrder.DMY))
                        .plan()));
        assertEquals(
                List.of("A 2027-03-01", "B 2027-04-22"),
                outline(read(file("Name,Start\nA,3/1/2027\nB,4/22/2027")).plan()));
        assertMentions(refusal(file("Name,Start\nA,22/1/2027\nB,4/22/2027\nC,4/23/2027")), "Line 2", "22/1/2027");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-17|2027-02-30|Line 4, column End: “2027-02-30”",
                "2027-03-17|soon|Line 4, column End: “soon”",
                "2027-03-17|2027-03-04|Line 4, column End: “2027-03-04” is before",
                "2027-03-17|2301-01-01|Line 4, column End:",
                "2027-03-17|2027-03-17 25:00|Line 4, column End:",
                "12.5|150|Line 4, column Progress: “150”",
                "12.5|half|Line 4, column Progress: “half”",
                "2FS-1.5d|9|Line 4, column Predecessors: “9” names no task",
                "2FS-1.5d|2FS+1x|Line 4, column Predecessors: “+1x”",
                "Drawings,2|Drawings,two|Line 4, column Level: “two”",
                "4,Handover|2,Handover|line 3 or that in line 5",
                "Drawings|Draw,ings|Line 4 has 9 fields",
                "Drawings|\"Drawings|Line 4"
            })
    void aBadValueNamesItsLineAndColumn(String good, String bad, String expected) throws IOException {
        assertMentions(refusal(file(CLEAN.replace(good, bad))), expected);
    }

    @Test
    void whatCannotBeKeptIsCounted() throws IOException {
        Imported imported =
                read(file("Name,Start,Predecessors,Progress\nA,2027-03-01,2,\nB,2027-03-02,1;3;1,\nC,,,50"));

        assertMentions(
                imported.report().losses().toString(),
                "1 dependency that closed a cycle",
                "1 dependency on a task that is missing",
                "1 dependency that repeated",
                "of 1 task without dates");
    }

    @Test
    void theUsersRolesGoBeforeTheHeader() throws IOException {
        Path file = file("Was,Wann,Code\nA,2027-03-01,x");
        assertMentions(refusal(file), "No column of task names");

        Plan plan = read(file, ReadOptions.DETECT.withRoles(List.of(Role.NAME, Role.START, Role.IGNORED)))
                .plan();

        assertEquals(List.of("A 2027-03-01"), outline(plan));
        assertEquals(List.of(), plan.getColumns());
    }

    @Test
    void coloursAndNotesGoToTheBar() throws IOException {
        Plan plan = read(file("Name,Start,Colour,Notes\nA,2027-03-01,#36c,\"a\r\nb\"\nB,2027-03-01,Rot,"))
                .plan();

        assertEquals(
                List.of("#3366CC a\nb", "#EDA39D "),
                Trees.allSchedules(plan).stream()
                        .map(each -> each.getFill() + " " + each.getNotes())
                        .toList());
    }

    @Test
    void limitsAreNamed() throws IOException {
        assertMentions(refusal(file("Name,Start\n" + "A,2027-03-01\n".repeat(500_001))), "1,000,000");
        assertMentions(
                refusal(file("Name,Level\n"
                        + IntStream.rangeClosed(1, 101).mapToObj(i -> "A," + i).collect(Collectors.joining("\n")))),
                "Line 102",
                "100 levels");
        assertMentions(refusal(file("Name,Notes\nA," + "x".repeat(Limits.TEXT_BYTES + 1))), "Line 2", "1 MB");
        assertMentions(refusal(file("Name,Notes\nA," + "x".repeat(5 * Limits.TEXT_BYTES))), "Line 2", "1 MB");
    }

    @Test
    void readingCanBeCancelled() throws IOException {
        Path file = file(CLEAN);
        IProgressMonitor cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);

        assertThrows(OperationCanceledException.class, () -> Formats.read(file, cancelled));
    }
}
