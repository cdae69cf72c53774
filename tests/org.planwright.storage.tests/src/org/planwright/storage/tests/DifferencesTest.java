package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.compare.Difference;
import org.planwright.storage.compare.Differences;

class DifferencesTest {
    private final Plan base = Plans.chains(3);
    private final PlanDocument mine = Plans.document(EcoreUtil.copy(base));
    private final PlanDocument theirs = Plans.document(EcoreUtil.copy(base));

    private List<Difference> differences() {
        return Differences.between(mine.plan(), theirs.plan());
    }

    private List<String> texts() {
        return differences().stream()
                .map(each ->
                        String.join("|", each.kind().name(), each.subject(), each.field(), each.mine(), each.theirs()))
                .toList();
    }

    private Row theirRow(String id) {
        return (Row) theirs.index().require(id);
    }

    private void assertRefused(Difference.Kind only, String start) {
        String before = Plans.describe(mine.plan());
        List<Difference> chosen =
                differences().stream().filter(each -> each.kind() == only).toList();
        String refusal = assertThrows(Refusal.class, () -> Differences.accept(mine, chosen))
                .getMessage();
        assertTrue(refusal.startsWith(start), refusal);
        assertEquals(before, Plans.describe(mine.plan()));
    }

    @Test
    void eachThingThatAUserWouldDecideIsOneDifference() {
        Row added = NewElements.row("Lease");
        added.getRows().add(NewElements.row("Sign"));
        RowEdits.add(theirs, theirs.plan(), null, added);
        ElementEdits.rename(theirs, theirRow("r0"), "Plan");
        RowEdits.move(theirs, List.of(theirRow("r2")), theirRow("r0"), null);
        ElementEdits.delete(theirs, List.of(theirRow("r1")));

        assertEquals(
                List.of(
                        "CHANGED|“Task 0”|text|Task 0|Plan",
                        "CHANGED|“Task 0”|summary|yes|no",
                        "MOVED|“Task 2”|place|at the top level, after “Task 1”|in “Plan”, first",
                        "ADDED|“Lease”|||row, at the top level, with 1 more element",
                        "REMOVED|“Task 1”||row, at the top level, with 3 more elements|"),
                texts());
    }

    @Test
    void aMoveIntoARejectedRowIsRefused() {
        Row added = RowEdits.add(theirs, theirs.plan(), null, NewElements.row("Lease"));
        RowEdits.move(theirs, List.of(theirRow("r2")), added, null);

        assertRefused(Difference.Kind.MOVED, "The difference in “Task 2” needs");
    }

    @Test
    void aRemovalDoesNotTakeAlongWhatTheOtherCopyMovedOut() {
        RowEdits.move(
                mine, List.of((Row) mine.index().require("r2")), mine.index().require("r1"), null);
        ElementEdits.delete(theirs, List.of(theirRow("r1")));

        assertRefused(Difference.Kind.REMOVED, "Removing “Task 1” would also remove “Task 2”");
    }

    @Test
    void plansWithDifferentIdsAreComparedByTheirContent() {
        Plan other = EcoreUtil.copy(base);
        other.setId("other");
        other.setTitle("Shop");

        Differences.accept(mine, Differences.between(mine.plan(), other));

        assertEquals("Shop", mine.plan().getTitle());
        assertEquals(List.of(), Differences.between(mine.plan(), other));
    }

    @Test
    void acceptingAllGivesTheOtherCopyInOneUndoStep() {
        for (int seed = 0; seed < 150; seed++) {
            PlanDocument left = ThreeWayMergeTest.edited(base, seed, 30);
            PlanDocument right = ThreeWayMergeTest.edited(left.plan(), seed + 1000, 30);
            String before = Plans.describe(left.plan());

            Differences.accept(left, Differences.between(left.plan(), right.plan()));

            assertEquals(Plans.describe(right.plan()), Plans.describe(left.plan()), "seed " + seed);
            left.undo();
            assertEquals(before, Plans.describe(left.plan()), "seed " + seed);
        }
    }
}
