package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

class SharedUndoTest extends TwoPeople {
    @Test
    void undoTakesBackOnlyMyOwnAndRestoresUnderTheSameIds() throws IOException {
        aiko.delete("r1");
        ben.rename("r2", "Ben's");
        meet();
        assertTrue(aiko.document.undo());
        meet();

        assertEquals(List.of("r0", "r1", "r2", "r3"), ben.topRows());
        assertEquals(2, ben.document.index().links(ben.schedule("s1")).size());
        assertEquals("Ben's", aiko.row("r2").getText());
        assertFalse(aiko.document.undo());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void undoKeepsWhatOthersBuiltOnAndSaysSo(boolean seenBeforeUndoing) throws IOException {
        aiko.document.edit(
                "Add three", () -> List.of("filled", "renamed", "plain").forEach(aiko::addRow));
        meet();
        ben.addSchedule("filled", "bens");
        ben.rename("renamed", "Ben's");
        ben.save();
        if (seenBeforeUndoing) {
            aiko.save();
        }
        assertTrue(aiko.document.undo());
        meet();

        assertEquals(List.of("r0", "r1", "r2", "r3", "filled", "renamed"), ben.topRows());
        assertTrue(ben.has("bens"));
        assertEquals(List.of("Undo: Add three: what others have changed since is kept."), aiko.notices);
        assertEquals(List.of(), aiko.conflicts());
    }

    @Test
    void undoKeepsWhatOthersLinkedTo() throws IOException {
        aiko.document.edit("Add", () -> {
            Row row = aiko.addRow("row");
            for (String id : List.of("linked", "plain")) {
                Schedule schedule = NewElements.schedule(id, Plans.march(20, 21));
                schedule.setId(id);
                row.getSchedules().add(schedule);
            }
        });
        meet();
        ben.link("s3", "linked");
        meet();
        aiko.document.undo();
        meet();

        assertEquals(List.of(ben.schedule("linked")), ben.row("row").getSchedules());
    }

    @Test
    void aStepThatOthersHaveOverwrittenIsSkippedSoThatTheNextCanGo() throws IOException {
        aiko.rename("r0", "First");
        aiko.rename("r1", "Second");
        meet();
        ben.rename("r1", "Ben's");
        meet();

        assertThrows(Refusal.class, aiko.document::undo);
        assertTrue(aiko.document.undo());
        assertEquals("Task 0", aiko.row("r0").getText());
        assertEquals("Ben's", aiko.row("r1").getText());
    }

    @Test
    void aStepThatWouldNowBreakARuleIsSkipped() throws IOException {
        aiko.delete(aiko.document.plan().getLinks().get(0).getId());
        meet();
        ben.link("s1", "s0");
        meet();

        assertTrue(assertThrows(Refusal.class, aiko.document::undo).getMessage().contains("wait for each other"));
        assertFalse(aiko.document.undo());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void undoingAnEditThatWonGivesTheOtherValueBack(boolean mergedBeforeUndoing) throws IOException {
        aiko.rename("s0", "Aiko's");
        ben.rename("s0", "Ben's");
        if (mergedBeforeUndoing) {
            meet();
        }
        ben.document.undo();
        meet();

        assertEquals("Aiko's", aiko.schedule("s0").getText());
        assertEquals(List.of(), aiko.conflicts());
    }
}
