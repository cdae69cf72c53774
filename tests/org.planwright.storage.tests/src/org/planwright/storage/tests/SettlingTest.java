package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Change;
import org.planwright.core.document.ChangeEdits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.ColumnKind;
import org.planwright.model.Conflict;
import org.planwright.storage.conflicts.Dispute;
import org.planwright.storage.conflicts.Disputes;
import org.planwright.storage.conflicts.Settlement;

class SettlingTest extends TwoPeople {
    private static Dispute dispute(Person person) {
        assertEquals(1, person.conflicts().size());
        return new Disputes(person.document, person.session.history(), new DateText(Locale.UK))
                .describe(person.conflicts().get(0));
    }

    private static List<String> words(Dispute dispute) {
        return List.of(
                dispute.title(),
                dispute.standing().value(),
                dispute.standing().author(),
                dispute.lost().value(),
                dispute.lost().author());
    }

    private void bothMoveOneBar() throws IOException {
        ItemEdits.resize(aiko.document, aiko.schedule("s1"), Plans.march(8, 9));
        ItemEdits.resize(ben.document, ben.schedule("s1"), Plans.march(15, 15));
        meet();
    }

    @Test
    void twoValuesAreShownWithTheirAuthors() throws IOException {
        bothMoveOneBar();

        assertEquals(
                List.of(
                        "Two values for the dates of “Step 1”",
                        "Mon 15 Mar 2027",
                        "Ben",
                        "Mon 8 Mar 2027 – Tue 9 Mar 2027",
                        "Aiko"),
                words(dispute(aiko)));
        assertEquals(dispute(aiko), dispute(ben));
    }

    @Test
    void restoringBringsTheLostValueToEverybodyAndCanBeUndone() throws IOException {
        bothMoveOneBar();
        String disputed = aiko.describe();

        Settlement.restore(aiko.document, aiko.conflicts().get(0));
        meet();
        assertEquals(Plans.march(8, 9), ben.schedule("s1").getTiming());
        assertEquals(List.of(), ben.conflicts());

        aiko.document.undo();
        meet();
        assertEquals(disputed, ben.describe());
    }

    @Test
    void twoWhoSettleAlikeAtOnceLeaveNoConflict() throws IOException {
        bothMoveOneBar();

        Settlement.keep(aiko.document, List.copyOf(aiko.conflicts()));
        Settlement.keep(ben.document, List.copyOf(ben.conflicts()));
        meet();

        assertEquals(Plans.march(15, 15), aiko.schedule("s1").getTiming());
        assertEquals(List.of(), aiko.conflicts());
    }

    @Test
    void aCellIsNamedByColumnAndRow() throws IOException {
        ColumnEdits.add(aiko.document, 0, NewElements.column("Owner", ColumnKind.TEXT));
        meet();
        for (Person person : List.of(aiko, ben)) {
            CellEdits.setText(
                    person.document,
                    person.row("r2"),
                    person.document.plan().getColumns().get(0),
                    person.document.author() + " does it");
        }
        meet();

        assertEquals(
                List.of("Two values for the text of “Owner” of “Task 2”", "Ben does it", "Ben", "Aiko does it", "Aiko"),
                words(dispute(aiko)));
    }

    @Test
    void twoParentsAreShownAsPlaces() throws IOException {
        aiko.nest("r3", "r0");
        ben.nest("r3", "r1");
        meet();
        assertEquals(
                List.of("Two places for “Task 3”", "in “Task 1”", "Ben", "in “Task 0”", "Aiko"), words(dispute(ben)));

        Settlement.restore(ben.document, ben.conflicts().get(0));

        assertSame(ben.row("r0"), ben.row("r3").eContainer());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeletedRowComesBackWithTheEditAndItsLinks(boolean deletedFirst) throws IOException {
        Person deleter = deletedFirst ? aiko : ben;
        Person editor = deletedFirst ? ben : aiko;
        deleter.delete("r1");
        editor.rename("s1", "Review");
        meet();
        assertEquals(
                List.of(
                        "“Task 1” was deleted while it was being worked on",
                        "Deleted",
                        deleter.document.author(),
                        "Back, with: Rename “Step 1”",
                        editor.document.author()),
                words(dispute(aiko)));

        Settlement.restore(deleter.document, deleter.conflicts().get(0));
        meet();

        assertEquals(List.of("r0", "r1", "r2", "r3"), editor.topRows());
        assertEquals("Review", editor.schedule("s1").getText());
        assertEquals(3, editor.document.plan().getLinks().size());
    }

    @Test
    void aConflictThatCannotBeRestoredStays() throws IOException {
        bothMoveOneBar();
        aiko.delete("r1");

        assertThrows(
                Refusal.class,
                () -> Settlement.restore(aiko.document, aiko.conflicts().get(0)));

        assertEquals("Aiko", dispute(aiko).lost().author());
    }

    @Test
    void revertingAColleaguesChangeKeepsWhatWasEditedSince() throws IOException {
        ben.document.edit("Two names", () -> {
            ben.rename("s0", "First");
            ben.rename("s1", "Second");
        });
        meet();
        Change change = aiko.session.history().get(0);
        aiko.rename("s1", "Mine");

        assertFalse(ChangeEdits.revert(aiko.document, change));
        meet();

        assertEquals(
                List.of("Step 0", "Mine"),
                List.of(ben.schedule("s0").getText(), ben.schedule("s1").getText()));
        assertThrows(Refusal.class, () -> ChangeEdits.revert(aiko.document, change));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void everyConflictOfRandomEditsCanBeShownAndSettled(long seed) throws IOException {
        List<RandomEdits> edits = List.of(new RandomEdits(aiko.document, seed), new RandomEdits(ben.document, -seed));
        int restored = 0;
        for (int round = 0; round < 40; round++) {
            IntStream.range(0, 12).forEach(i -> edits.get(i % 2).attempt());
            meet();
            for (Conflict conflict : List.copyOf(aiko.conflicts())) {
                Dispute dispute =
                        new Disputes(aiko.document, aiko.session.history(), new DateText(Locale.UK)).describe(conflict);
                assertFalse(
                        dispute.title().isBlank()
                                || dispute.lost().value().isEmpty()
                                || dispute.standing().value().isEmpty(),
                        dispute::toString);
                try {
                    Settlement.restore(aiko.document, conflict);
                    restored++;
                } catch (Refusal impossible) {
                    Settlement.keep(aiko.document, List.of(conflict));
                }
            }
            meet();
            assertEquals(List.of(), ben.conflicts());
        }
        assertTrue(restored > 0);
    }
}
