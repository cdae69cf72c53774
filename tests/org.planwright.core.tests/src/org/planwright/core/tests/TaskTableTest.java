package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.core.tests.TaskSheet.dates;
import static org.planwright.core.tests.TaskSheet.task;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Summaries;
import org.planwright.core.words.Names;
import org.planwright.fixtures.Plans;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Typing a project like a table. */
class TaskTableTest {
    private final TaskSheet sheet = new TaskSheet();
    private final PlanDocument document = sheet.document;

    @ParameterizedTest
    @CsvSource({
        "10, 2027-03-01/2027-03-12, 10d",
        "10d, 2027-03-01/2027-03-12, 10d",
        "2w, 2027-03-01/2027-03-12, 10d",
        "１０日, 2027-03-01/2027-03-12, 10d",
        "4h, 2027-03-01T08:00/2027-03-01T12:00, 4h",
        "1.5d, 2027-03-01T08:00/2027-03-02T12:00, 1.5d",
        "7ed, 2027-03-01/2027-03-07, 7ed",
        "0, 2027-03-01, 0d"
    })
    void aDurationMakesTheBarInOneStep(String typed, String dates, String shown) {
        Row row = sheet.add("Pack");
        String before = Plans.describe(document.plan());
        sheet.type(row, ColumnKind.WORKING_DAYS, typed);
        assertEquals(dates, dates(row));
        assertEquals(shown, sheet.shown(row, ColumnKind.WORKING_DAYS));
        assertEquals("Pack", task(row).getText());
        document.undo();
        assertEquals(before, Plans.describe(document.plan()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "-2d", "10x", "9999999"})
    void whatIsNoDurationChangesNothing(String typed) {
        Row row = sheet.add("Pack");
        String before = Plans.describe(document.plan());
        Refusal refusal = assertThrows(Refusal.class, () -> sheet.type(row, ColumnKind.WORKING_DAYS, typed));
        assertTrue(refusal.getMessage().contains(typed), refusal.getMessage());
        assertEquals(before, Plans.describe(document.plan()));
    }

    @Test
    void elapsedTimeRunsThroughTheWeekendUntilWorkingDaysAreTypedAgain() {
        sheet.add("Pour", "4d");
        Row cure = sheet.add("Cure", "3ed", "1");
        assertEquals("2027-03-05/2027-03-07", dates(cure));
        sheet.type(cure, ColumnKind.WORKING_DAYS, "3d");
        assertEquals("2027-03-05/2027-03-09", dates(cure));
    }

    @Test
    void aPredecessorMakesBothBars() {
        Row first = sheet.add("Pack");
        Row second = sheet.add("Ship");
        sheet.type(second, ColumnKind.PREDECESSORS, "1+1w");
        assertEquals("2027-03-01/2027-03-01", dates(first));
        assertEquals("2027-03-09/2027-03-09", dates(second));
    }

    @Test
    void aStartMovesTheTaskWithItsDuration() {
        Row row = sheet.add("Pack", "5d");
        sheet.type(row, ColumnKind.START, "3.3.2027");
        assertEquals("2027-03-03/2027-03-09", dates(row));
    }

    @Test
    void aStartThatLinksForbidIsExplained() {
        List<String> notices = new ArrayList<>();
        document.addListener(new PlanListener() {
            @Override
            public void changed(Delta delta) {}

            @Override
            public void noticed(String sentence) {
                notices.add(sentence);
            }
        });
        sheet.add("Pack", "5d");
        sheet.type(sheet.add("Ship", "1d", "1"), ColumnKind.START, "2.3.2027");
        assertEquals(List.of("“Ship” waits for its predecessors, so it starts on Mon 8 Mar 2027."), notices);
    }

    @Test
    void aPhaseOfMilestonesHasDatesAndWeekendWorkADuration() {
        Row phase = sheet.add("Permits");
        sheet.add(phase, "Building permit", "0");
        assertEquals("1 Mar 2027", sheet.shown(phase, ColumnKind.END));
        Row row = sheet.add("Move");
        ItemEdits.add(document, row, NewElements.schedule("", Plans.march(6, 7)));
        assertEquals("2ed", sheet.shown(row, ColumnKind.WORKING_DAYS));
    }

    @Test
    void aTaskHasOneName() {
        Row row = sheet.add("Pack", "5d");
        ElementEdits.rename(document, row, "Wrap");
        assertEquals("Wrap", task(row).getText());
        ElementEdits.update(document, List.of(task(row)), "text", each -> each.setText("Box"));
        assertEquals("Box", row.getText());
        ElementEdits.rename(document, task(row), "");
        assertEquals("“Box”", Names.of(task(row)));
    }

    @Test
    void aDrawnChartNamesABarApartFromItsRow() {
        PlanDocument drawn = Plans.document(NewElements.plan(""));
        Row row = RowEdits.add(drawn, drawn.plan(), null, NewElements.row("Lathe"));
        Schedule bar = ItemEdits.add(drawn, row, NewElements.schedule("", Plans.march(1, 2)));
        ElementEdits.rename(drawn, bar, "Order 17");
        ElementEdits.rename(drawn, bar, "Order 18");
        assertEquals("Lathe", row.getText());
    }

    @Test
    void aTaskThatGetsChildrenBecomesAPhaseWithItsLinks() {
        sheet.add("Lease", "5d");
        Row phase = sheet.add("Fit-out", "10d", "1");
        Row paint = sheet.add("Paint", "2d", "2");
        Row open = sheet.add("Open", "0", "2");
        RowEdits.indent(document, List.of(paint));
        assertEquals(List.of(), phase.getSchedules());
        assertEquals("1", sheet.shown(phase, ColumnKind.PREDECESSORS));
        assertEquals("2027-03-08/2027-03-09", dates(paint));
        assertEquals("2027-03-09", dates(open));
    }

    @Test
    void startedWorkStaysInViewWhenItGetsChildren() {
        Row row = sheet.add("Fit-out", "10d");
        sheet.type(row, ColumnKind.PROGRESS, "20");
        sheet.add(row, "Paint");
        assertEquals(1, row.getSchedules().size());
        assertFalse(Summaries.isShown(row));
    }

    @Test
    void aNewStartOfTheProjectTakesItsTasksAlong() {
        Row first = sheet.add("Pack", "5d");
        Row second = sheet.add("Ship", "2d", "1");
        ProjectEdits.setStart(document, LocalDate.of(2027, 2, 24));
        assertEquals("2027-02-24/2027-03-02", dates(first));
        assertEquals("2027-03-03/2027-03-04", dates(second));
    }

    @ParameterizedTest
    @CsvSource({
        "de-DE, 4.1.2027, 2027-01-04",
        "en-US, 4.1.2027, 2027-01-04",
        "de-DE, 31.3., 2027-03-31",
        "de-DE, 20.12., 2026-12-20",
        "en-GB, 4/3, 2027-03-04",
        "en-US, 4/3, 2027-04-03",
        "en-US, 4 apr, 2027-04-04",
        "ja-JP, 4/3, 2027-04-03",
        "ja-JP, 4月3日, 2027-04-03",
        "en-GB, 29.2., 2028-02-29"
    })
    void datesReadAsTheRegionWritesThem(String locale, String typed, LocalDate date) {
        assertEquals(
                date,
                new DateText(Locale.forLanguageTag(locale))
                        .parse(typed, Plans.FIRST_DAY)
                        .date());
    }

    @ParameterizedTest
    @CsvSource({
        "+3d, 2027-03-21",
        "-1w, 2027-03-11",
        "+1m, 2027-04-18",
        "fri, 2027-03-19",
        "Thursday, 2027-03-18",
        "Mo, 2027-03-22",
        "金, 2027-03-19",
        "tomorrow, 2027-03-19",
        "今日, 2027-03-18"
    })
    void datesReadRelativeToToday(String typed, LocalDate date) {
        DateText dates = new DateText(Locale.GERMANY, Plans.CLOCK);
        assertEquals(date, dates.parse(typed).date());
        assertThrows(Refusal.class, () -> dates.parseWhole(typed));
        assertThrows(Refusal.class, () -> new DateText(Locale.ROOT).parse(typed));
    }
}
