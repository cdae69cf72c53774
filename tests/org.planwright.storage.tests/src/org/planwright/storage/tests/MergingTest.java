package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Delta;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DateText;
import org.planwright.fixtures.Plans;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Conflict;
import org.planwright.model.ConflictKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.format.ChangeReader;

class MergingTest extends TwoPeople {
    /** The one conflict, after applying what it keeps to Aiko's plan. */
    private Conflict restore(ConflictKind kind, String loser) throws IOException {
        assertEquals(1, aiko.conflicts().size());
        Conflict conflict = aiko.conflicts().get(0);
        assertEquals(kind, conflict.getKind());
        assertEquals(loser, conflict.getAuthor());
        aiko.document.replayChecked(ChangeReader.operations(conflict.getOperations()));
        return conflict;
    }

    private void meet(boolean aikoFirst) throws IOException {
        Person.syncAll(aikoFirst ? aiko : ben, aikoFirst ? ben : aiko);
    }

    @Test
    void differentElementsAndDifferentFieldsAreBothKept() throws IOException {
        aiko.rename("s0", "Negotiate");
        aiko.rename("r1", "Lease");
        ItemEdits.setProgress(ben.document, ben.schedule("s0"), 40);
        meet();

        assertEquals("Negotiate", ben.schedule("s0").getText());
        assertEquals("Lease", ben.row("r1").getText());
        assertEquals(40, aiko.schedule("s0").getProgress());
        assertEquals(List.of(), aiko.conflicts());
    }

    @Test
    void theSameValueOrTheSameDeletionTwiceIsNoConflict() throws IOException {
        for (Person person : List.of(aiko, ben)) {
            person.rename("s0", "Sign");
            person.delete("r2");
        }
        meet();

        assertEquals(List.of(), aiko.conflicts());
        assertFalse(ben.receipt().isCompletedExceptionally());
        assertTrue(ben.receipt().isDone());
    }

    @Test
    void inTheSameFieldTheLaterStandsAndTheOtherIsKept() throws IOException {
        aiko.rename("s0", "Aiko's");
        ben.rename("s0", "Ben's");
        meet();

        assertEquals("Ben's", aiko.schedule("s0").getText());
        assertEquals(1, ben.notices.size());
        Conflict conflict = restore(ConflictKind.OVERWRITTEN, "Aiko");
        assertEquals("s0 text", conflict.getElementId() + " " + conflict.getField());
        assertEquals("Aiko's", aiko.schedule("s0").getText());
    }

    @Test
    void twoWhoFillOneCellMeetInOneElement() throws IOException {
        ColumnEdits.add(aiko.document, 0, NewElements.column("Owner", ColumnKind.TEXT));
        meet();
        for (Person person : List.of(aiko, ben)) {
            Column owner = person.document.plan().getColumns().get(0);
            CellEdits.setText(person.document, person.row("r0"), owner, person.document.author());
        }
        meet();

        List<Cell> cells = aiko.row("r0").getCells();
        assertEquals(List.of("Ben"), cells.stream().map(Cell::getValue).toList());
        restore(ConflictKind.OVERWRITTEN, "Aiko");
        assertEquals("Aiko", cells.get(0).getValue());
    }

    @Test
    void twoWhoTypeADurationIntoOneRowMakeOneTask() throws IOException {
        ProjectEdits.setStart(aiko.document, Plans.FIRST_DAY);
        String id = RowEdits.add(aiko.document, aiko.document.plan(), null, NewElements.row("Pack"))
                .getId();
        meet();
        for (Person person : List.of(aiko, ben)) {
            Column duration = person.document.plan().getColumns().get(1);
            CellEdits.type(
                    person.document, person.row(id), duration, person == aiko ? "3d" : "5d", new DateText(Locale.UK));
        }
        meet();

        assertEquals(Plans.march(1, 5), Rows.task(aiko.row(id)).orElseThrow().getTiming());
        assertEquals(1, aiko.document.plan().getConflicts().size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeletionStandsAgainstAnEditThatTheConflictCanRestore(boolean deletionFirst) throws IOException {
        aiko.delete("r1");
        ben.rename("s1", "Sign");
        String edited = ben.describe();
        meet(deletionFirst);

        assertFalse(ben.has("r1"));
        restore(ConflictKind.DELETED, "Ben");
        aiko.delete(aiko.conflicts().get(0).getId());
        assertEquals(edited, aiko.describe());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatIsAddedIntoOrLinkedToADeletedRowCanBeRestored(boolean deletionFirst) throws IOException {
        aiko.delete("r3");
        ben.document.edit("Plan the opening", () -> {
            ben.addSchedule("r3", "opening");
            ben.link("s0", "s3");
        });
        meet(deletionFirst);

        assertFalse(ben.has("opening"));
        restore(ConflictKind.DELETED, "Ben");
        assertEquals(aiko.row("r3"), aiko.schedule("opening").eContainer());
        assertEquals(2, aiko.document.index().links(aiko.schedule("s3")).size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRowMovedIntoADeletedOneIsNotLost(boolean deletionFirst) throws IOException {
        aiko.delete("r0");
        ben.nest("r3", "r0");
        meet(deletionFirst);

        restore(ConflictKind.DELETED, "Ben");
        assertEquals(aiko.row("r0"), aiko.row("r3").eContainer());
        assertTrue(aiko.has("s3"));
    }

    @Test
    void aRowWhoseOldAndNewParentsAreBothDeletedCanBeRestored() throws IOException {
        ben.nest("r1", "r0");
        meet();
        aiko.delete("r2");
        ben.document.edit("Regroup", () -> {
            ben.nest("r1", "r2");
            ben.delete("r0");
        });
        meet();

        assertEquals(List.of("r3"), aiko.topRows());
        Conflict last = aiko.conflicts().get(aiko.conflicts().size() - 1);
        aiko.document.replayChecked(ChangeReader.operations(last.getOperations()));
        assertEquals(aiko.row("r2"), aiko.schedule("s1").eContainer().eContainer());
    }

    @Test
    void insertionsAndReorderingAmongTheSameSiblingsAreAllKept() throws IOException {
        aiko.addRow("a");
        RowEdits.shift(aiko.document, List.of(aiko.row("r0")), 1);
        ben.addRow("b");
        RowEdits.shift(ben.document, List.of(ben.row("r2")), 1);
        meet();

        assertEquals(List.of("r1", "r0", "r3", "r2", "b", "a"), aiko.topRows());
        assertEquals(List.of(), aiko.conflicts());
    }

    @Test
    void ofTwoNewParentsTheLaterStands() throws IOException {
        aiko.nest("r0", "r1");
        ben.nest("r0", "r2");
        meet();

        assertEquals(aiko.row("r2"), aiko.row("r0").eContainer());
        restore(ConflictKind.OVERWRITTEN, "Aiko");
        assertEquals(aiko.row("r1"), aiko.row("r0").eContainer());
    }

    @Test
    void aCycleOfRowsRefusesTheLaterAndLeavesItNoUndoStep() throws IOException {
        aiko.nest("r0", "r1");
        ben.nest("r1", "r0");
        CompletableFuture<Void> receipt = ben.receipt();
        meet();

        assertInstanceOf(
                Refusal.class,
                assertThrows(CompletionException.class, () -> receipt.getNow(null))
                        .getCause());
        assertEquals(List.of("Move “Task 1” was taken back. A row cannot be moved into itself."), ben.notices);
        assertEquals(List.of("r1", "r2", "r3"), ben.topRows());
        assertEquals(List.of(), ben.conflicts());
        assertFalse(ben.document.undo());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCycleOfDependenciesIsRefusedAndKeptOnlyIfItWasMadeOffline(boolean offline) throws IOException {
        aiko.addSchedule("r0", "extra");
        meet();
        aiko.link("s3", "extra");
        if (offline) {
            ben.disk.disconnect();
            assertFalse(ben.trySave());
            ben.disk.heal();
        }
        ben.link("extra", "s0");
        CompletableFuture<Void> receipt = ben.receipt();
        ben.rename("r2", "After it");
        meet();

        assertTrue(receipt.isCompletedExceptionally());
        assertEquals("After it", aiko.row("r2").getText());
        assertEquals(4, aiko.document.plan().getLinks().size());
        assertEquals(
                offline ? List.of(ConflictKind.REFUSED) : List.of(),
                aiko.conflicts().stream().map(Conflict::getKind).toList());
    }

    @Test
    void anIdThatBothChoseRefusesTheLater() throws IOException {
        aiko.addRow("same");
        ben.addRow("same");
        meet();

        assertTrue(ben.receipt().isCompletedExceptionally());
        assertEquals(5, ben.topRows().size());
    }

    @Test
    void aMergeKeepsMyObjectsAndShowsAsOneChange() throws IOException {
        Schedule untouched = ben.schedule("s0");
        Row waiting = ben.addRow("new");
        aiko.rename("r1", "Lease");
        aiko.save();
        ben.deltas.clear();
        ben.save();

        assertSame(untouched, ben.schedule("s0"));
        assertSame(waiting, ben.row("new"));
        assertEquals(1, ben.deltas.size());
        Delta delta = ben.deltas.get(0);
        assertEquals(Set.of(), delta.created());
        assertEquals(Set.of(), delta.deleted());
        assertTrue(delta.edited().contains(ben.row("r1")));
    }
}
