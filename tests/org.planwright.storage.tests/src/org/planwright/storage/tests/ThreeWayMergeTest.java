package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Operation;
import org.planwright.core.document.ChangeEdits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Conflict;
import org.planwright.model.ConflictKind;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.format.ChangeReader;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.merge.Comparison;
import org.planwright.storage.merge.ThreeWayMerge;

class ThreeWayMergeTest {
    private final Plan base = Plans.chains(4);
    private final PlanDocument ours = Plans.document(EcoreUtil.copy(base));
    private final PlanDocument theirs = Plans.document(EcoreUtil.copy(base));

    /** A copy of the plan after random edits. */
    static PlanDocument edited(Plan plan, long seed, int count) {
        PlanDocument document = Plans.document(EcoreUtil.copy(plan));
        RandomEdits edits = new RandomEdits(document, seed);
        for (int i = 0; i < count; i++) {
            edits.attempt();
        }
        return document;
    }

    private static Plan merge(Plan base, Plan ours, Plan theirs) {
        return ThreeWayMerge.merge(
                base, new ThreeWayMerge.Copy(ours, List.of()), new ThreeWayMerge.Copy(theirs, List.of()), Plans.CLOCK);
    }

    private PlanDocument merged() {
        return Plans.document(merge(base, ours.plan(), theirs.plan()));
    }

    private static Linkable get(PlanDocument document, String id) {
        return (Linkable) document.index().require(id);
    }

    private static List<ConflictKind> kinds(PlanDocument document) {
        return document.plan().getConflicts().stream().map(Conflict::getKind).toList();
    }

    private static void restore(PlanDocument document) throws FormatException {
        String lost = document.plan().getConflicts().get(0).getOperations();
        ChangeEdits.impose(document, "Restore", ChangeReader.operations(lost));
    }

    @Test
    void oursIsTheLaterAndTheirValueIsKept() throws FormatException {
        ElementEdits.rename(ours, get(ours, "r0"), "Ours");
        ElementEdits.rename(theirs, get(theirs, "r0"), "Theirs");
        ElementEdits.rename(theirs, get(theirs, "r1"), "Only theirs");

        PlanDocument merged = merged();

        assertEquals("Ours", get(merged, "r0").getText());
        assertEquals("Only theirs", get(merged, "r1").getText());
        assertEquals(List.of(ConflictKind.OVERWRITTEN), kinds(merged));
        restore(merged);
        assertEquals("Theirs", get(merged, "r0").getText());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeletionStandsAndTheConflictRestoresTheEdit(boolean weDelete) throws FormatException {
        PlanDocument deleting = weDelete ? ours : theirs;
        PlanDocument editing = weDelete ? theirs : ours;
        ElementEdits.delete(deleting, List.of(get(deleting, "r1")));
        ElementEdits.rename(editing, get(editing, "s1"), "Edited");

        PlanDocument merged = merged();

        assertTrue(merged.index().find("r1").isEmpty());
        assertEquals(List.of(ConflictKind.DELETED), kinds(merged));
        restore(merged);
        assertEquals("Edited", get(merged, "s1").getText());
    }

    @Test
    void onlyTheEditThatClosesACycleLoses() {
        RowEdits.move(theirs, List.of((Row) get(theirs, "r0")), get(theirs, "r1"), null);
        RowEdits.move(ours, List.of((Row) get(ours, "r1")), get(ours, "r0"), null);
        ElementEdits.rename(ours, get(ours, "r1"), "Kept");
        ElementEdits.delete(ours, List.of(get(ours, "r3")));

        PlanDocument merged = merged();

        assertEquals(get(merged, "r1"), get(merged, "r0").eContainer());
        assertEquals("Kept", get(merged, "r1").getText());
        assertTrue(merged.index().find("r3").isEmpty());
        assertEquals(List.of(ConflictKind.REFUSED), kinds(merged));
    }

    @Test
    void unrelatedPlansAreRefused() {
        assertThrows(Refusal.class, () -> merge(base, ours.plan(), Plans.chains(4)));
    }

    @Test
    void editsOfOneSideOrTheSameOfBothMergeWithoutConflict() {
        for (int seed = 0; seed < 150; seed++) {
            Plan start = edited(base, seed, 30).plan();
            Plan later = edited(start, seed + 1000, 40).plan();
            String expected = Plans.describe(later);

            assertEquals(expected, Plans.describe(merge(start, later, start)), "ours, seed " + seed);
            assertEquals(expected, Plans.describe(merge(start, start, later)), "theirs, seed " + seed);
            assertEquals(expected, Plans.describe(merge(start, later, later)), "both, seed " + seed);
        }
    }

    @Test
    void nothingThatEitherSideAddedIsLost() {
        for (int seed = 0; seed < 150; seed++) {
            Plan start = edited(base, seed, 30).plan();
            Plan left = edited(start, seed + 1000, 20).plan();
            Plan right = edited(start, seed + 2000, 20).plan();

            Plan merged = merge(start, left, right);

            PlanDocument.check(merged);
            String kept = Plans.describe(merged);
            for (Plan side : List.of(left, right)) {
                for (Operation operation : Comparison.between(start, side)) {
                    assertTrue(
                            !(operation instanceof Operation.Create) || kept.contains(operation.elementId()),
                            "seed " + seed + ": " + operation);
                }
            }
        }
    }
}
