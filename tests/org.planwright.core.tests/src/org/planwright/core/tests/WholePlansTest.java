package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.edit.DayRange;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.core.edit.Shifting;
import org.planwright.core.whole.JoinedPlan;
import org.planwright.core.whole.Periods;
import org.planwright.core.whole.RelativePaths;
import org.planwright.core.whole.Templates;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.model.RelatedDocument;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

class WholePlansTest {
    private static final DayRange MIDDLE = new DayRange(LocalDate.of(2027, 3, 10), LocalDate.of(2027, 3, 20));

    private final Sketch sketch = new Sketch("A B C D E");
    private final Schedule before = sketch.schedule("A", "2027-03-01/2027-03-09");
    private final Schedule across = sketch.schedule("B", "2027-03-05/2027-03-10");
    private final Schedule inside = sketch.schedule("C", "2027-03-10/2027-03-20");

    @BeforeEach
    void linkAndAnnotate() {
        sketch.memo("D", "2027-03-20");
        sketch.memo("E", "2027-03-09");
        sketch.link(before, across);
        sketch.link(across, inside);
    }

    private static String rows(Plan plan) {
        return Sketch.items(plan).stream().map(item -> item.substring(0, 1)).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"ACTUALS_MOVE, 2027-03-11T00:00", "ACTUALS_STAY, 2027-03-01T00:00", "ACTUALS_CLEARED,"})
    void aShiftLandsTheEarliestStartOnTheDay(Shifting shifting, @Nullable LocalDateTime actualStart) {
        ScheduleEdits.asPlanned(sketch.document, List.of(before));
        List<Item> items = Shifting.itemsOf(List.of(inside, sketch.row("A"), before));

        sketch.assertOneStep(
                "Shift 2 elements by 10 days",
                () -> shifting.shift(sketch.document, items, Shifting.daysTo(items, LocalDate.of(2027, 3, 11))));

        assertEquals(
                List.of("A 2027-03-11/2027-03-19", "B 2027-03-05/2027-03-10", "C 2027-03-20/2027-03-30"),
                sketch.items().subList(0, 3));
        assertEquals(actualStart, before.getActualStart());
        sketch.assertRefused("outside the years", () -> shifting.shift(sketch.document, items, Shifting.MOST_DAYS));
    }

    @Test
    void deletingAPeriodTakesWhatLiesWhollyInside() {
        Periods.delete(sketch.document, MIDDLE, Sketch.DATES);
        assertEquals("ABE", rows(sketch.plan));
        assertEquals(1, sketch.plan.getLinks().size());

        Periods.delete(sketch.document, new DayRange(null, LocalDate.of(2027, 3, 9)), Sketch.DATES);
        assertEquals("B", rows(sketch.plan));
    }

    @Test
    void anExtractHasAllRowsAndWhatTouchesThePeriod() {
        Plan extract = Periods.extract(sketch.plan, MIDDLE);

        assertEquals("BCD", rows(extract));
        assertEquals(
                List.of(5, 1),
                List.of(extract.getRows().size(), extract.getLinks().size()));
        assertNotEquals(sketch.plan.getId(), extract.getId());
        assertEquals("ABCDE", rows(sketch.plan));
        sketch.assertRefused("needs a first day", () -> Periods.extract(sketch.plan, DayRange.ALL));
    }

    @Test
    void whatWasEditedAfterTheExtractIsNotRemoved() {
        Plan extract = Periods.extract(sketch.plan, MIDDLE);
        ElementEdits.rename(sketch.document, inside, "Newer");

        Periods.removeExtracted(sketch.document, extract);

        assertEquals("ANE", rows(sketch.plan));
        assertEquals(List.of("Kept here, because of edits since the extract was made: “Newer”."), sketch.notices);
    }

    @Test
    void aTemplateMovesEveryDateAndForgetsWhatWasDone() {
        Column due = sketch.fill(sketch.column(ColumnKind.DATE), "2027-03-02");
        ScheduleEdits.asPlanned(sketch.document, List.of(before));
        ItemEdits.setProgress(sketch.document, before, 80);
        String original = Plans.describe(sketch.plan);

        Plan copy = Templates.from(sketch.plan, LocalDate.of(2028, 2, 28));

        Schedule first = copy.getRows().get(0).getSchedules().get(0);
        assertEquals("2028-02-28/2028-03-07", first.getTiming().toString());
        assertEquals(
                Arrays.asList(0, null, null),
                Arrays.asList(first.getProgress(), first.getActualStart(), first.getActualEnd()));
        assertEquals("2028-02-29", copy.getRows().get(0).getCells().get(0).getValue());
        assertEquals(due.getTitle(), copy.getColumns().get(0).getTitle());
        assertEquals(original, Plans.describe(sketch.plan));
        sketch.assertRefused("outside the years", () -> Templates.from(sketch.plan, LocalDate.of(2200, 12, 30)));
    }

    @Test
    void joinedPlansShareColumnsOfEqualTitlesEvenIfOneIsACopyOfTheOther() {
        sketch.fill(sketch.column(ColumnKind.NUMBER), "3");
        Plan copy = EcoreUtil.copy(sketch.plan);
        copy.getColumns().get(0).setKind(ColumnKind.TEXT);
        copy.getRows().get(0).getCells().get(0).setValue("three");
        JoinedPlan joined = new JoinedPlan("Both");

        joined.add("One", EcoreUtil.copy(sketch.plan));
        joined.add("Two", copy);

        Plan plan = Plans.document(joined.plan()).plan();
        assertEquals(
                List.of("One", "Two"), plan.getRows().stream().map(Row::getText).toList());
        assertEquals(
                List.of(1, 4), List.of(plan.getColumns().size(), plan.getLinks().size()));
        assertEquals(
                List.of("3", "three"),
                plan.getRows().stream()
                        .map(top -> sketch.cells()
                                .text(top.getRows().get(0), plan.getColumns().get(0)))
                        .toList());
    }

    @Test
    void relativeDocumentsStillLeadToTheirFilesFromAnotherFolder() {
        ListEdits.attach(
                sketch.document, List.of(before), List.of("docs\\lease.pdf", "https://example.org/a", "C:\\a.txt"));
        Plan copy = EcoreUtil.copy(sketch.plan);

        RelativePaths.move(copy, Path.of("team/now/a.pwplan"), Path.of("team/old/b.pwplan"));

        assertEquals(
                List.of("../now/docs/lease.pdf", "https://example.org/a", "C:\\a.txt"),
                copy.getRows().get(0).getSchedules().get(0).getDocuments().stream()
                        .map(RelatedDocument::getLocation)
                        .toList());
    }
}
