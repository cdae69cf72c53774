package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.Day;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.query.PercentDone;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.PredecessorText;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Separator;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.ColumnKind;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.model.values.WorkWeek;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;

/** Random plans come back from each format with all that it can hold. */
class RoundTripsTest {
    static final List<String> TEXTS = List.of(
            "<script>alert(1)</script>",
            "=1+1",
            "+49 30",
            "-x",
            "@me",
            "'=quoted",
            "She said \"no\", twice; then\ttabbed",
            "\"all\"",
            "Two\nlines",
            "🙂 設計 검토 ①",
            "a/b\\c\\n",
            "_x0041_ &amp; ~abcd",
            " indented",
            "Café",
            "007",
            "2027-03-01",
            "");

    @TempDir
    Path folder;

    /** What a format holds beside rows, their texts and dates. */
    private enum Held {
        LINKS,
        CELLS,
        ROW_NOTES,
        ACTUALS,
        DEADLINES,
        COLOURS,
        EMPTY_ROWS,
        PLANNING
    }

    private static Plan randomPlan(long seed) {
        PlanDocument document = Plans.document(Plans.chains(8));
        RandomEdits edits = new RandomEdits(document, seed);
        IntStream.range(0, 150).forEach(i -> edits.edit());
        Plan plan = EcoreUtil.copy(document.plan());
        Random random = new Random(seed);
        Supplier<String> text = () -> TEXTS.get(random.nextInt(TEXTS.size()));
        for (int i = 0; i < plan.getColumns().size(); i++) {
            plan.getColumns()
                    .get(i)
                    .setTitle(List.of("Notes ", "=Owner ", "Start ").get(i % 3) + ".".repeat(i + 1));
        }
        plan.setTitle("=Shop, \"new\"");
        for (Row row : Trees.allRows(plan)) {
            row.setText(text.get());
            row.setNotes(random.nextInt(4) == 0 ? text.get() : "");
            row.getCells().stream()
                    .filter(cell -> cell.getColumn().getKind() != ColumnKind.NUMBER)
                    .forEach(cell -> cell.setValue(text.get()));
            for (Schedule schedule : row.getSchedules()) {
                schedule.setText(random.nextBoolean() ? row.getText() : text.get());
                schedule.setNotes(text.get());
            }
        }
        return plan;
    }

    private static List<String> held(Plan plan, Set<Held> held) {
        List<String> lines = new ArrayList<>();
        Map<Linkable, Integer> places = new HashMap<>();
        for (Row row : Trees.allRows(plan)) {
            if (held.contains(Held.EMPTY_ROWS)) {
                places.put(row, lines.size());
                lines.add(Trees.path(row).size() + " [" + row.getText() + "] "
                        + (held.contains(Held.ROW_NOTES) ? row.getNotes() : "")
                        + (held.contains(Held.COLOURS) ? row.getBackground() : "")
                        + (held.contains(Held.CELLS) ? cells(row) : ""));
            }
            for (Schedule schedule : row.getSchedules()) {
                places.put(schedule, lines.size());
                lines.add(Trees.path(row).stream().map(Row::getText).toList() + describe(schedule, held));
            }
        }
        if (held.contains(Held.LINKS)) {
            plan.getLinks().stream()
                    .filter(Dependencies::binds)
                    .map(link -> places.get(link.getSource()) + " " + PredecessorText.relation(link) + " "
                            + places.get(link.getTarget()))
                    .sorted()
                    .distinct()
                    .forEach(lines::add);
        }
        return held.contains(Held.EMPTY_ROWS) ? lines : lines.stream().sorted().toList();
    }

    private static List<String> cells(Row row) {
        return row.getCells().stream()
                .filter(cell -> ColumnKinds.isTyped(cell.getColumn().getKind())
                        && !cell.getValue().isEmpty())
                .map(cell -> cell.getColumn().getTitle() + "=" + cell.getValue())
                .sorted()
                .toList();
    }

    private static String describe(Schedule schedule, Set<Held> held) {
        Timing timing = schedule.getTiming();
        List<Object> parts = new ArrayList<>(Arrays.asList(
                schedule.getText(),
                schedule.getNotes(),
                PercentDone.of(schedule),
                timing.timed()
                        ? timing
                        : timing.isPoint() ? timing.firstDay() : timing.firstDay() + "/" + timing.lastDay()));
        parts.addAll(
                held.contains(Held.ACTUALS)
                        ? Arrays.asList(day(schedule.getActualStart(), 0), day(schedule.getActualEnd(), 1))
                        : List.of());
        parts.addAll(held.contains(Held.DEADLINES) ? Arrays.asList(schedule.getDeadline()) : List.of());
        parts.addAll(held.contains(Held.COLOURS) ? Arrays.asList(schedule.getFill()) : List.of());
        parts.addAll(
                held.contains(Held.PLANNING)
                        ? List.of(
                                schedule.isPinned(), schedule.getBaselineDates().size())
                        : List.of());
        return parts.toString();
    }

    private static String day(@Nullable LocalDateTime time, int minutesBefore) {
        return time == null
                ? ""
                : time.minusMinutes(minutesBefore).toLocalDate().toString();
    }

    static Stream<Arguments> formats() {
        Set<Held> tables = EnumSet.complementOf(EnumSet.of(Held.PLANNING));
        return Stream.of(
                Arguments.of("csv", "a.csv", tables),
                Arguments.of("csv", "a.tsv", tables),
                Arguments.of("xlsx", "a.xlsx", tables),
                Arguments.of("mspdi", "a.xml", EnumSet.complementOf(EnumSet.of(Held.COLOURS))),
                Arguments.of("mpx", "a.mpx", EnumSet.of(Held.LINKS, Held.ROW_NOTES, Held.ACTUALS, Held.EMPTY_ROWS)),
                Arguments.of("canvas-csv", "a.csv", EnumSet.of(Held.ACTUALS)),
                Arguments.of("canvas-csv", "a.txt", EnumSet.of(Held.ACTUALS)),
                Arguments.of("ics", "a.ics", EnumSet.noneOf(Held.class)));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aPlanReadsBack(String format, String name, Set<Held> held) throws IOException {
        Path file = folder.resolve(name);
        int schedules = 0;
        for (long seed = 1; seed <= 25; seed++) {
            Plan plan = randomPlan(seed);
            Imports.write(
                    plan,
                    format,
                    file,
                    new WriteOptions(Mode.SINGLE, null, Separator.usualFor(file), false, false, ""));

            assertIterableEquals(held(plan, held), held(Imports.read(file).plan(), held), "seed " + seed);
            schedules += Trees.allSchedules(plan).size();
        }
        assertTrue(schedules > 100);
    }

    @Test
    void calendarsAndResourcesReadBackFromProjectXml() throws IOException {
        Plan plan = Plans.chains(2);
        plan.setRegion("jp");
        plan.setWeek(WorkWeek.STANDARD.with(DayOfWeek.SATURDAY, CalendarEdits.hours("9-13")));
        plan.getCalendars().add(NewElements.calendar("Factory"));
        plan.getCalendars().get(0).getHolidays().add(NewElements.holiday("Fair", LocalDate.of(2027, 3, 10)));
        plan.getRows().get(1).setCalendar(plan.getCalendars().get(0));
        plan.getColumns().add(NewElements.column("Resources", ColumnKind.TEXT));
        plan.getRows()
                .get(0)
                .getCells()
                .add(NewElements.cell(plan.getRows().get(0), plan.getColumns().get(0), "Aiko, Ben"));
        Function<Plan, List<Hours>> hours = each -> Trees.allSchedules(each).stream()
                .map(new Calendars(each)::at)
                .flatMap(calendar ->
                        Plans.FIRST_DAY.datesUntil(Plans.FIRST_DAY.plusYears(1)).map(calendar::on))
                .map(Day::hours)
                .toList();

        Path file = Imports.write(plan, "mspdi", folder.resolve("a.xml"), WriteOptions.USUAL);

        Plan back = Imports.read(file).plan();
        assertEquals(hours.apply(plan), hours.apply(back));
        assertEquals(List.of("Resources=Aiko, Ben"), cells(back.getRows().get(0)));
        assertTrue(Files.readString(file).contains("<Name>Ben</Name>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "mspdi", "ics"})
    void anEmptyPlanReadsBack(String format) throws IOException {
        Path file = Imports.write(NewElements.plan("Empty"), format, folder.resolve("a." + format), WriteOptions.USUAL);

        assertEquals(List.of(), Imports.read(file).plan().getRows());
    }

    @Test
    void aLetterThatTheEncodingLacksIsRefusedAndLeavesNoFile() {
        Plan plan = Plans.chains(1);
        plan.getRows().get(0).setText("設計");
        Path file = folder.resolve("a.csv");

        String message = assertThrows(
                        PlanFileException.class,
                        () -> Imports.write(
                                plan,
                                "csv",
                                file,
                                new WriteOptions(Mode.SINGLE, CodePages.WESTERN, Separator.COMMA, false, false, "")))
                .getMessage();

        Imports.assertMentions(message, "設", "windows-1252");
        assertEquals(0, folder.toFile().list().length);
    }

    @ParameterizedTest
    @CsvSource({"xml,''", "xml,Of the bar", "mpx,''", "mpx,Of the bar"})
    void aTaskWithNotesOnItsRowStaysOneTask(String extension, String barNotes) throws Exception {
        Plan plan = Plans.chains(1);
        Row row = plan.getRows().get(0);
        row.setNotes("Of the row\n\nin two parts");
        row.getSchedules().get(0).setText("");
        row.getSchedules().get(0).setNotes(barNotes);
        Path file = folder.resolve("task." + extension);
        Imports.write(plan, Formats.writableAs(file).orElseThrow(), file, WriteOptions.USUAL);
        assertEquals(
                1,
                Pattern.compile("Task 0")
                        .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .results()
                        .count());
        Row back = Imports.read(file).plan().getRows().get(0);
        Schedule bar = back.getSchedules().get(0);
        assertEquals(List.of(row.getNotes(), barNotes, ""), List.of(back.getNotes(), bar.getNotes(), bar.getText()));
    }
}
