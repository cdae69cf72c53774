package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.outline;
import static org.planwright.exchange.tests.Imports.read;
import static org.planwright.exchange.tests.Imports.refusal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Transplant;
import org.planwright.exchange.Imported;
import org.planwright.exchange.WriteOptions;
import org.planwright.fixtures.Plans;
import org.planwright.model.Cell;
import org.planwright.model.Plan;
import org.planwright.model.values.Colour;

/** Excel workbooks, written by hand so that the library has no part in them. */
class WorkbookTest {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String HEADER =
            "<row>" + text("Name") + text("Start") + text("End") + text("Progress") + text("Code") + "</row>";

    @TempDir
    Path folder;

    private static String text(String value) {
        return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    /** Style 1 is a date, 2 a percentage, and 3 indented. */
    private static String number(int style, double value) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    private static String sheet(String rows) {
        return "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>";
    }

    private static String relations(String... typesAndTargets) {
        return Stream.of(typesAndTargets)
                .map(each -> each.split(" "))
                .map(each -> "<Relationship Id='" + each[1] + "' Type='" + RELATIONS + "/" + each[0] + "' Target='"
                        + each[2] + "'/>")
                .collect(Collectors.joining(
                        "",
                        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>",
                        "</Relationships>"));
    }

    private static Map<String, String> parts(String properties, String first, String second) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                        + "<Default Extension='rels' "
                        + "ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + "<Default Extension='xml' ContentType='" + TYPE + "worksheet+xml'/>"
                        + Stream.of("workbook sheet.main", "styles styles", "sharedStrings sharedStrings")
                                .map(each -> each.split(" "))
                                .map(each -> "<Override PartName='/xl/" + each[0] + ".xml' ContentType='" + TYPE
                                        + each[1] + "+xml'/>")
                                .collect(Collectors.joining())
                        + "</Types>");
        parts.put("_rels/.rels", relations("officeDocument w xl/workbook.xml"));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                relations(
                        "worksheet a worksheets/a.xml",
                        "worksheet b worksheets/b.xml",
                        "styles s styles.xml",
                        "sharedStrings t sharedStrings.xml"));
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'>" + properties
                        + "<sheets><sheet name='Cover' sheetId='1' r:id='a'/>"
                        + "<sheet name='Plan' sheetId='2' r:id='b'/></sheets></workbook>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='9'/>"
                        + "<xf><alignment indent='1'/></xf></cellXfs></styleSheet>");
        parts.put(
                "xl/sharedStrings.xml",
                "<sst" + MAIN + " uniqueCount='2000000000'>" + "<si><t>設計</t><rPh><t>セッケイ</t></rPh></si></sst>");
        parts.put("xl/worksheets/a.xml", first);
        parts.put("xl/worksheets/b.xml", second);
        return parts;
    }

    private Path zip(Map<String, String> parts, String padded, int megabytes) throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            byte[] blanks = " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
                for (int i = 0; part.getKey().equals(padded) && i < megabytes; i++) {
                    zip.write(blanks);
                }
            }
        }
        return file;
    }

    private Path workbook(String properties, String rows) throws IOException {
        return zip(parts(properties, sheet("<row>" + text("Our plan") + "</row>"), sheet(HEADER + rows)), "", 0);
    }

    @Test
    void cellsGiveTheirValuesWhateverTheyShow() throws IOException {
        Imported imported = read(workbook(
                "",
                "<row><c t='s'><v>0</v></c></row>"
                        + "<row outlineLevel='1'>" + text("'=kept") + number(1, 46447)
                        + "<c s='1'><f>B3+4</f><v>46451</v></c>" + number(2, 0.01) + number(0, 0.1 + 0.2) + "</row>"
                        + "<row>" + text("B").replace("<c ", "<c s='3' ") + number(1, 46450.375)
                        + text("4.3.2027 11:30") + "</row>"));

        Plan plan = imported.plan();
        assertEquals(
                List.of("設計", ".'=kept 2027-03-01/2027-03-05", ".B 2027-03-04T09:00/2027-03-04T11:30"), outline(plan));
        assertEquals(
                List.of(1, "0.3"),
                List.of(
                        Trees.allSchedules(plan).get(0).getProgress(),
                        Transplant.cells(plan).get(0).getValue()));
        assertMentions(imported.report().losses().toString(), "The sheet “Plan” was read");
    }

    @Test
    void textsAreReadFromRunsEscapesAndFormulasAndDatesFromIsoCells() throws IOException {
        Plan plan = read(workbook(
                        "",
                        "<row><c t='inlineStr'><is><r><t>Ro</t></r><r><rPr><b/></rPr><t>of_x0021__x005F_x0021_</t></r>"
                                + "<rPh><t>reading</t></rPh></is></c>"
                                + "<c t='d'><v>2027-03-01T00:00:00</v></c><c t='d'><v>2027-03-02T00:00:00Z</v></c>"
                                + "<c r='E2' t='b'><v>1</v></c></row>"
                                + "<row><c t='str'><f>\"a\"&amp;\"b\"</f><v>ab</v>"
                                + "</c><c r='E3' t='str'><f>\"\"</f><v/></c></row>"))
                .plan();

        assertEquals(List.of("Roof!_x0021_ 2027-03-01/2027-03-02", "ab"), outline(plan));
        assertEquals(
                List.of("TRUE"),
                Transplant.cells(plan).stream().map(Cell::getValue).toList());
    }

    @Test
    void daysCanCountFrom1904() throws IOException {
        assertEquals(
                List.of("A 2027-03-01"),
                outline(read(workbook("<workbookPr date1904='1'/>", "<row>" + text("A") + number(1, 44985) + "</row>"))
                        .plan()));
    }

    @Test
    void aFormulaWithoutAValueIsNeverTakenForEmpty() throws IOException {
        assertMentions(
                refusal(workbook("", "<row r='2'>" + text("A") + "<c r='B2'><f>TODAY()</f><v/></c></row>")),
                "B2",
                "without a result");
        assertMentions(
                refusal(workbook("", "<row r='7'>" + text("A") + "<c t='e'><v>#REF!</v></c></row>")),
                "Line 7, column Start",
                "#REF!");
    }

    @ParameterizedTest
    @CsvSource({"xl/worksheets/b.xml, 501, 500 MB", "xl/styles.xml, 21, 20 MB"})
    void aZipBombIsRefused(String part, int megabytes, String limit) throws IOException {
        assertMentions(refusal(zip(parts("", sheet(""), sheet(HEADER)), part, megabytes)), limit, part);
    }

    @Test
    void anEntityBombIsRefused() throws IOException {
        String bomb = "<!DOCTYPE worksheet [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]>"
                + sheet("<row>" + text("&b;") + "</row>");

        assertMentions(refusal(zip(parts("", bomb, bomb), "", 0)), "DOCTYPE");
    }

    @Test
    void anotherArchiveAndHalfOfOneAreExplained() throws IOException {
        assertMentions(refusal(zip(Map.of("content.xml", "<a/>"), "", 0)), "not an Excel workbook");
        byte[] whole = Files.readAllBytes(workbook("", ""));
        assertMentions(
                refusal(Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2))),
                "damaged or incomplete");
    }

    @Test
    void anExportHasRealDatesAnOutlineAChartAndNoFormula() throws IOException {
        Plan plan = Plans.chains(2);
        plan.getRows().get(0).getRows().add(plan.getRows().get(1));
        plan.getRows().get(0).setText("=1+1");
        Trees.allSchedules(plan).get(1).setFill(new Colour(0x123456));

        try (ZipFile zip = new ZipFile(Imports.write(plan, "xlsx", folder.resolve("a.xlsx"), WriteOptions.USUAL)
                .toFile())) {
            List<String> parts = new ArrayList<>();
            for (String name : List.of("worksheets/sheet1", "worksheets/sheet2", "styles")) {
                parts.add(new String(
                        zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(),
                        StandardCharsets.UTF_8));
            }
            assertMentions(parts.get(0), "<v>46447.0</v>", "outlineLevel=\"1\"", "<t>=1+1</t>");
            assertFalse(parts.get(0).contains("<f>"));
            assertMentions(parts.get(1), "r=\"D4\"", "r=\"E4\"");
            assertMentions(parts.get(2), "123456");
        }
    }
}
