package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.outline;
import static org.planwright.exchange.tests.Imports.read;
import static org.planwright.exchange.tests.Imports.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Transplant;
import org.planwright.core.query.PercentDone;
import org.planwright.core.text.DateText;
import org.planwright.exchange.Destination;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.Separator;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.fixtures.Plans;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.Mode;

/** The text formats of Project Canvas. */
class CanvasTest {
    private static final String ROWS = "RA||0|店舗\nRA||1|施工|FF0000|FFFFE0|40|90|plan.pdf|1|2|0000FF|5||||佐藤\n";
    private static final String EXPORT =
            "店舗計画\r\n店舗/施工, 内装, 20270301, 20270312, 0.25, 0.00, 20270302, , 40.5, 80C0FF, a\\nb\\\\c, , , 2\r\n"
                    + "店舗/施工, 5\" pipe, 20270319, , 0.50, , , , , FF0000, , 10, 4\r\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.txt"), text.replace('|', '\t'), CodePages.JAPANESE);
    }

    private Schedule schedule(String fields) throws IOException {
        return Trees.allSchedules(read(file(ROWS + "SB||施工|内装|" + fields)).plan())
                .get(0);
    }

    private static String fields(Element element) {
        return element.eClass().getEAllAttributes().stream()
                .filter(each -> element.eIsSet(each) && !each.isID())
                .map(each -> each.getName() + "=" + element.eGet(each))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @Test
    void everyFieldOfARowIsKept() throws IOException {
        Row row = Trees.allRows(read(file(ROWS)).plan()).get(1);

        assertEquals(
                "background=#FFFFE0, border=dashed 2 #0000FF, childBorder=none 1 #000000, font=normal #FF0000,"
                        + " height=40, text=施工, width=90",
                fields(row));
        assertEquals(
                List.of("plan.pdf", "佐藤"),
                List.of(
                        row.getDocuments().get(0).getLocation(),
                        row.getCells().get(0).getValue()));
    }

    @Test
    void everyFieldOfAScheduleIsKept() throws IOException {
        assertEquals(
                "actualEnd=2027-03-05T00:00, actualStart=2027-03-02T00:00, barHeight=12, border=dotted 3 #00FF00,"
                        + " doneQuantity=4, endMark=dot, fill=#80C0FF, font=normal #112233, horizontalAlignment=right,"
                        + " labelPosition=above, notes=Oak, offset=6, "
                        + "plannedQuantity=10, spanShape=line, startMark=arrow,"
                        + " text=内装, timing=2027-03-01~06:00/2027-03-12~12:00, verticalAlignment=top, weight=2.5",
                fields(schedule("20270301|20270312|0.25|0.5|20270302|20270304||80C0FF|"
                        + "Oak|10|4|a.pdf|0|6|12|112233|1|0|2|2|3|00FF00|2|4|2.5")));
    }

    @ParameterizedTest
    @CsvSource({
        "20270301|20270312,2027-03-01/2027-03-12",
        "20270301|20270301|0|0,2027-03-01/2027-03-01",
        "20270319,2027-03-19",
        "202703151030|202703151200,2027-03-15T10:30/2027-03-15T12:00"
    })
    void anEndDateIsInclusive(String fields, String timing) throws IOException {
        assertEquals(timing, schedule(fields).getTiming().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "RA||3|x;Line 3, field 3",
                "SB||施工|x|20270230;Line 3, field 5",
                "SB||施工|x;Line 3, field 5",
                "SB||none|x|20270301;There is no row “none”",
                "SB||施工|x|20270301|202703021000;Line 3, field 6",
                "SB||施工|x|20270302|20270301;Line 3",
                "SB||施工|x|20270301||1.5;Line 3, field 7",
                "SB||施工|x|20270301||||||40|||10;Line 3, field 14",
                "SB||施工|x|20270301|||||||red;Line 3, field 12",
                "XX||1;Line 3, field 1"
            })
    void aBadLineIsNamed(String line, String expected) throws IOException {
        assertMentions(refusal(file(ROWS + line)), expected);
    }

    @Test
    void itAddsToThePlanByIdAndByTextAsOneStep() throws IOException {
        Plan plan = Plans.chains(3);
        plan.getRows().get(2).setText("Task 1");
        plan.getColumns()
                .addAll(List.of(
                        NewElements.column("Days", ColumnKind.DAYS), NewElements.column("Owner", ColumnKind.TEXT)));
        PlanDocument document = Plans.document(plan);
        String before = Plans.describe(plan);
        Imported imported = read(
                file("SA||r0|By id|20270310\nSB||Task 1|By text|20270311\nRA||0|New|||||||||||||9|Aiko|Extra"),
                ReadOptions.DETECT.into(Destination.of(plan)));

        Importing.add(document, imported.plan(), null, new DateText(Locale.UK));

        assertEquals(
                List.of(
                        "Task 0 2027-03-01/2027-03-02 2027-03-10",
                        "Task 1 2027-03-03/2027-03-04 2027-03-11",
                        "Task 1 2027-03-05/2027-03-06",
                        "New"),
                outline(plan));
        assertEquals(
                List.of("Owner Aiko", "Column 3 Extra"),
                Transplant.cells(plan).stream()
                        .map(cell -> cell.getColumn().getTitle() + " " + cell.getValue())
                        .toList());
        assertMentions(imported.report().losses().toString(), "several rows", "1 cell for an automatic column");
        document.undo();
        assertEquals(before, Plans.describe(plan));
    }

    @ParameterizedTest
    @ValueSource(strings = {", ", ",", "\t"})
    void anExportOfProjectCanvasIsRecognisedAndRead(String separator) throws IOException {
        Plan plan = read(file(EXPORT.replace(", ", separator))).plan();

        assertEquals("店舗計画 [店舗, .施工 2027-03-01~06:00/2027-03-12 2027-03-19]", plan.getTitle() + " " + outline(plan));
        assertEquals(
                List.of("内装 41 a\nb\\c 2.0", "5\" pipe 40  1.0"),
                Trees.allSchedules(plan).stream()
                        .map(each -> each.getText() + " " + PercentDone.of(each) + " " + each.getNotes() + " "
                                + each.getWeight())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"内装;内装, 外装", "a\\nb;a, b"})
    void aLineWhoseFieldsHaveShiftedIsNamed(String good, String bad) throws IOException {
        assertMentions(refusal(file(EXPORT.replace(good, bad))), "Line 2", "shifted");
    }

    @Test
    void pathsAndLineBreaksFollowTheOptions() throws IOException {
        Plan plan = read(file(EXPORT)).plan();

        Path file = Imports.write(
                plan,
                "canvas-csv",
                folder.resolve("b.csv"),
                new WriteOptions(Mode.SINGLE, CodePages.JAPANESE, Separator.COMMA, true, true, ""));

        assertEquals(
                "店舗\\施工,内装,20270301,20270312,0.25,0.00,20270302,,41,80C0FF,ab\\c,,,2",
                Files.readAllLines(file, CodePages.JAPANESE).get(1));
        assertEquals(
                outline(plan),
                outline(read(file, new ReadOptions(null, null, null, null, null, null, true, Destination.NEW_PLAN))
                        .plan()));
    }
}
