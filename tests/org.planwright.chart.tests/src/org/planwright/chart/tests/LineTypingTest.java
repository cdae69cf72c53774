package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.gestures.LineTyping;
import org.planwright.chart.gestures.Selections;
import org.planwright.chart.typing.NewRowSlot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.edit.Rescheduling;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** A project plan is typed as the field of the workbench does it. */
class LineTypingTest {
    private final Desk desk = new Desk(ProjectEdits.setUp(NewElements.plan("Move"), Plans.FIRST_DAY, true));
    private final Chart chart = desk.chart;
    private final LineTyping lines = new LineTyping(chart, desk);

    @BeforeEach
    void begin() {
        desk.insertions.lastRow();
    }

    /** Lines end with Enter. A name after > or < is typed one level in or out. */
    private void type(String keys) {
        for (String part : keys.split("(?<=[\t\n])")) {
            String text = part.strip();
            if (!text.isEmpty()) {
                commit(text);
            }
            if (part.endsWith("\t")) {
                lines.tab(1, !text.isEmpty());
            } else {
                lines.enter();
            }
        }
    }

    @Test
    void keysNeverMergeTasksAndEscapeKeepsTheCell() {
        type("Pack\t2d\nShip\t3d\n");
        List<Row> rows = chart.document().plan().getRows();
        Keyboard keyboard = new Keyboard(chart);
        chart.selection().set(rows.get(0).getSchedules());
        keyboard.vertical(1, false);
        keyboard.escape();
        assertEquals(
                List.of(1, 1),
                rows.stream().map(row -> row.getSchedules().size()).toList());
        assertEquals(List.of(rows.get(1)), chart.selectedRows());
    }

    private void commit(String text) {
        if (!desk.typed.isEmpty() && desk.typed.remove(0) instanceof NewRowSlot line) {
            line.shifted(chart, text.startsWith(">") ? 1 : text.startsWith("<") ? -1 : 0)
                    .commit(chart, text.replaceAll("[<>]", ""));
            lines.named();
        } else {
            TextSlot.ofSelection(chart).orElseThrow().commit(chart, text);
        }
    }

    private Row row(int number) {
        return chart.lanes().get(number - 1).row();
    }

    private Column column(ColumnKind kind) {
        return chart.document().plan().getColumns().stream()
                .filter(each -> each.getKind() == kind)
                .findFirst()
                .orElseThrow();
    }

    private void goTo(int number, @Nullable ColumnKind kind) {
        desk.typed.clear();
        chart.selection().setCell(row(number), kind == null ? null : column(kind));
    }

    private List<String> shown(ColumnKind kind) {
        return IntStream.rangeClosed(1, chart.lanes().count())
                .mapToObj(i -> chart.cells().text(row(i), column(kind)))
                .toList();
    }

    private List<String> outline() {
        return IntStream.range(0, chart.lanes().count())
                .mapToObj(chart.lanes()::get)
                .map(lane -> " ".repeat(lane.depth()) + lane.row().getText())
                .toList();
    }

    @Test
    void phasesTasksAndMilestonesAreTypedStraightThroughAndLeaveNoEmptyRow() {
        type("Plan\n>Survey\t5d\t\tAnna\nAgreed\t0\t2\n<Move\n>Pack\t2d\t3\t\t\t");

        assertEquals(List.of("Plan", " Survey", " Agreed", "Move", " Pack"), outline());
        assertEquals(List.of("", "Anna", "", "", ""), shown(ColumnKind.TEXT));
        assertEquals(Plans.march(8, 9), row(5).getSchedules().get(0).getTiming());
        assertEquals(List.of(new NewRowSlot(row(5).getId(), 1)), desk.typed);
        desk.typed.get(0).commit(chart, " ");
        assertEquals(5, chart.lanes().rowCount());
    }

    @Test
    void aNewRowWithItsNameIsOneUndoStep() {
        type("Plan\n>Survey\n");
        desk.document.undo();
        assertEquals(List.of("Plan"), outline());
    }

    @Test
    void aLineInTheMiddleGoesOnInTheNextNameUnlessItWasJustMade() {
        type("A\nB\n");
        goTo(1, null);
        type("\t3d\t\n");
        assertEquals(List.of(row(2)), chart.selectedRows());
        assertNull(chart.selection().column());
        assertEquals(List.of(), desk.typed);

        desk.typed.add(NewRowSlot.after(chart.lanes().get(0)));
        type("A1\t2d\nA2\n");
        assertEquals(List.of("A", "A1", "A2", "B"), outline());
    }

    @Test
    void progressIsTypedDownItsColumnPastPhases() {
        type("Plan\n>A\t1d\n<Move\n>B\t1d\nC\t1d\n");
        goTo(2, null);
        type("\t\t\t\t100\n50\n10\n");

        assertEquals(
                List.of(100, 50, 10),
                Trees.allSchedules(desk.document.plan()).stream()
                        .map(Schedule::getProgress)
                        .toList());
        assertEquals(List.of(), desk.typed);
    }

    @Test
    void tabTakesInTheDatesFromOneOfThemOrInAManualPlan() {
        type("A\t1d\n");
        goTo(1, ColumnKind.START);
        type("\t");
        assertSame(column(ColumnKind.END), chart.selection().column());

        Rescheduling.setAutomatic(desk.document, false);
        goTo(1, ColumnKind.WORKING_DAYS);
        type("\t");
        assertSame(column(ColumnKind.START), chart.selection().column());
    }

    @Test
    void aFittedViewZoomsOutAsThePlanGrowsAndAnotherScrolls() {
        chart.navigation().showStart();
        type("A\t20w\nB\t20w\t1\n");
        Viewport viewport = chart.viewport();
        assertTrue(desk.box(row(1).getSchedules().get(0)).left()
                >= viewport.canvas().left());
        assertTrue(desk.box(row(2).getSchedules().get(0)).right()
                <= viewport.canvas().right());

        viewport.zoom(Desk.DAY, 0);
        type("C\t2d\t2\n");
        assertEquals(Desk.DAY, viewport.scale().dayWidth());
        assertTrue(viewport.canvas()
                .contains(desk.box(row(3).getSchedules().get(0)).centre()));
    }

    @Test
    void aLineOutlivesTheRowThatAColleagueDeletesAboveIt() {
        type("A\nB\n");
        ElementEdits.delete(desk.document, List.of(row(2)));
        type("C\n");
        assertEquals(List.of("A", "C"), outline());
    }

    @Test
    void theEmptyPlanSaysHowToBeginAndToIndent() {
        assertTrue(RecordingSurface.of(chart).texts.stream().anyMatch(text -> text.startsWith("Alt+Right")));
    }

    @Test
    void aDrawnChartKeepsItsKeys() {
        Desk drawn = new Desk(Plans.chains(1));
        drawn.chart.selection().setCell(drawn.row(0), null);
        assertFalse(new LineTyping(drawn.chart, drawn).applies());
    }

    @Test
    void fillDownAndNewBarsTakeAllSelectedRowsInOneStep() {
        type("A\t4d\t\tAnna\nB\nC\n");
        goTo(1, ColumnKind.TEXT);
        desk.keyboard.end(1, true);
        new Selections(chart).toFill().orElseThrow().fillDown(desk.document, chart.cells());
        assertEquals(List.of("Anna", "Anna", "Anna"), shown(ColumnKind.TEXT));
        desk.document.undo();
        assertEquals(List.of("Anna", "", ""), shown(ColumnKind.TEXT));

        desk.insertions.bar();
        assertEquals(List.of("4d", "5d", "5d"), shown(ColumnKind.WORKING_DAYS));
        desk.document.undo();
        goTo(2, ColumnKind.WORKING_DAYS);
        new Selections(chart).toFill().orElseThrow().fillDown(desk.document, chart.cells());
        assertEquals(List.of("4d", "4d", ""), shown(ColumnKind.WORKING_DAYS));
    }
}
