package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.planwright.exchange.tests.Imports.all;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.links;
import static org.planwright.exchange.tests.Imports.outline;
import static org.planwright.exchange.tests.Imports.read;
import static org.planwright.exchange.tests.Imports.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.PlanFileException;

/** MPX files in their languages and code pages. */
class MpxTest {
    private static final String HEAD = """
            MPX,Microsoft Project for Windows,4.0,ANSI
            12,1,1,480,/,:,,,20
            61,90,1,3,40,50,51,70
            """;
    private static final String DATES = ",1,2d,01/03/2027,02/03/2027,";

    @TempDir
    Path folder;

    private Path file(String text, String encoding) throws IOException {
        return Files.writeString(folder.resolve("plan.mpx"), text, Charset.forName(encoding));
    }

    private static String tasks(String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(i -> "70," + (i + 1) + "," + names[i] + DATES + "\n")
                .collect(Collectors.joining("", HEAD, ""));
    }

    private static List<String> names(Imported imported) {
        return imported.plan().getRows().stream().map(Row::getText).toList();
    }

    @Test
    void datesWithoutTimesIncludeTheLastDay() throws IOException {
        Imported imported = read(file(HEAD + """
                70,1,"Sign, then pay",1,1d,01/03/2027,01/03/2027,
                71,First\u007Fsecond
                70,2,Keys,1,0d,01/03/2027,01/03/2027,1
                70,3,Paint,1,3d,03/03/2027,05/03/2027,"1SS+2d,2,9"
                """, "US-ASCII"));

        Plan plan = imported.plan();
        assertEquals(
                List.of("Sign, then pay 2027-03-01/2027-03-01", "Keys 2027-03-01", "Paint 2027-03-03/2027-03-05"),
                outline(plan));
        assertEquals(
                List.of("Sign, then pay FS 0d Keys", "Sign, then pay SS 2d Paint", "Keys FS 0d Paint"), links(plan));
        assertEquals("First\nsecond", all(plan, Schedule.class).get(0).getNotes());
        assertMentions(imported.report().losses().toString(), "1 dependency on a task that is missing");
    }

    @Test
    void timesOfDayAreKept() throws IOException {
        Path file = file(
                HEAD + "70,1,A,1,3h,01/03/2027 09:00,01/03/2027 12:00,\n"
                        + "70,2,B,1,1d,02/03/2027 08:00,02/03/2027 17:00,\n",
                "US-ASCII");

        assertEquals(
                List.of("A 2027-03-01T09:00/2027-03-01T12:00", "B 2027-03-02/2027-03-02"),
                outline(read(file).plan()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"60;Nr.;Name;Dauer;Anfang;Ende;Vorgänger", "61;90;1;40;50;51;70"})
    void theLanguageIsFoundWithOrWithoutFieldNames(String table) throws IOException {
        Path file = file(
                "MPX;Project;4,0;ANSI\n10;€;3;2;.;,\n12;1;1;480;.;:;;;9\n" + table
                        + "\n70;1;Gerüst;2t;Mo 01.03.27;Di 02.03.27\n"
                        + "70;2;Dach;1t;Mi 03.03.27;Mi 03.03.27;1AA+1,5t\n",
                "windows-1252");

        Plan plan = read(file).plan();

        assertEquals(List.of("Gerüst 2027-03-01/2027-03-02", "Dach 2027-03-03/2027-03-03"), outline(plan));
        assertEquals(List.of("Gerüst SS 1.5d Dach"), links(plan));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "windows-1252=Größe prüfen|Façade – été|5 m² à 3 €|Inspeção|L’œuvre",
                "windows-1252=Ü",
                "UTF-8=設計 ~abcd 🎉|Größe",
                "UTF-16=設計|Größe",
                "windows-31j=設計",
                "windows-31j=要件定義|テスト|表示の確認①",
                "GBK=项目开始|需求分析和设计|开发新的系统|测试工作|用户培训|项目管理会议|产品发布|市场调查|完成报告",
                "windows-1251=Подготовка проекта и согласование|Разработка документации для заказчика|"
                        + "Проверка результатов работы|Поставка оборудования на объект|Обучение сотрудников"
            })
    void textIsReadWhateverTheHeaderSays(String encoding, String list) throws IOException {
        String[] names = list.split("\\|");

        assertEquals(List.of(names), names(read(file(tasks(names), encoding))));
    }

    @ParameterizedTest
    @CsvSource({"850,IBM850,Größe", "437,IBM437,Größe", "MAC,x-MacRoman,Größe", "RU,windows-1251,План"})
    void aDeclaredCodePageIsBelieved(String header, String encoding, String name) throws IOException {
        Imported imported = read(file(tasks(name).replace("ANSI", header), encoding));

        assertEquals(List.of(name), names(imported));
        assertEquals(List.of(), imported.report().losses());
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,План", "x-windows-949,설계", "windows-1253,Σχέδιο", "IBM850,Gerüst"})
    void tooLittleTextToTellIsRefusedUntilTheUserNamesTheCodePage(String encoding, String name) throws IOException {
        Path file = file(tasks(name), encoding);

        assertMentions(refusal(file), "Line 4", "--encoding");
        assertEquals(
                List.of(name),
                names(Formats.read(
                        file, ReadOptions.DETECT.withEncoding(Charset.forName(encoding)), new NullProgressMonitor())));
    }

    @Test
    void aWrongChoiceOfEncodingNamesTheLine() throws IOException {
        Path file = file(tasks("Plain", "Größe"), "windows-1252");

        PlanFileException refused = assertThrows(
                PlanFileException.class,
                () -> Formats.read(
                        file, ReadOptions.DETECT.withEncoding(StandardCharsets.UTF_8), new NullProgressMonitor()));

        assertMentions(refused.getMessage(), "Line 5", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n\n", "  \n"})
    void lineEndsAndAMarkDoNotMatter(String lineEnd) throws IOException {
        Path file = file("\uFEFF" + tasks("A", "B").replace("\n", lineEnd) + "\u001A", "UTF-8");

        assertEquals(List.of("A", "B"), names(read(file)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "70,2,B,1,1d,31/02/2027,01/03/2027|Line 5: “31/02/2027” is not a date",
                "70,2,B,1,1d,soon,01/03/2027|Line 5: “soon” is not a date",
                "70,2,B,1,1 fortnight|Line 5: A number, a duration",
                "70,2,B,101|Line 5: Rows can be nested at most 100",
                "rest of a name,1,1d|Line 5: This is not an MPX record",
                "70,2,B,1,1d,01/03/2027,01/03/2027,1XX|“1XX” in a list of predecessors"
            })
    void aBadRecordIsNamed(String record, String expected) throws IOException {
        assertMentions(refusal(file(tasks("A") + record + "\n", "US-ASCII")), expected);
    }

    @Test
    void aFileThatEndsBeforeItsTasksIsRefused() throws IOException {
        assertMentions(refusal(file(HEAD.substring(0, 50), "US-ASCII")), "incomplete");
    }

    @Test
    void anImportCanBeCancelled() throws IOException {
        Path file = file(tasks("A"), "US-ASCII");
        IProgressMonitor monitor = new NullProgressMonitor();
        monitor.setCanceled(true);

        assertThrows(OperationCanceledException.class, () -> Formats.read(file, monitor));
    }
}
