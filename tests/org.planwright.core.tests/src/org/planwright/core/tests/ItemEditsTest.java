package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Memo;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Schedules, memos and links, and the edits that apply to any element. */
class ItemEditsTest {
    private final Sketch sketch = new Sketch("A B C");
    private final PlanDocument document = sketch.document;
    private final Schedule first = sketch.schedule("A", "2027-03-01/2027-03-02");
    private final Schedule second = sketch.schedule("B", "2027-03-03/2027-03-04");
    private final Memo memo =
            ItemEdits.add(document, sketch.row("A"), NewElements.memo("Ask", Plans.FIRST_DAY.atStartOfDay()));

    @Test
    void itemsMoveToOtherRowsAndKeepTheirLinks() {
        Link link = sketch.link(first, second);
        List<Placement> placements = List.of(
                Placement.of(first).in(sketch.row("C")).at(Plans.march(8, 9)),
                Placement.of(memo).in(sketch.row("B")).withOffset(20));

        ItemEdits.move(document, placements);

        assertEquals(placements, List.of(Placement.of(first), Placement.of(memo)));
        assertEquals(List.of(link), document.index().links(first));
        assertEquals(Optional.of("Move 2 elements"), document.history().undoLabel());
    }

    @Test
    void aCopyTakesOnlyTheLinksBetweenTheOriginals() {
        sketch.link(first, second);
        sketch.link(memo, second);

        List<Item> copies = ItemEdits.copy(
                document,
                List.of(
                        Placement.of(first).in(sketch.row("C")),
                        Placement.of(second).in(sketch.row("C"))));

        assertEquals(copies, sketch.row("C").getSchedules());
        assertEquals(List.of(first), sketch.row("A").getSchedules());
        assertEquals(3, sketch.plan.getLinks().size());
        Link copied = sketch.plan.getLinks().get(2);
        assertEquals(copies, List.of(copied.getSource(), copied.getTarget()));
    }

    @Test
    void twoThingsAreLinkedOnceInEachWay() {
        sketch.link(first, second);
        Link other = NewElements.link(first, second);
        other.setType(LinkType.FINISH_FINISH);
        ItemEdits.link(document, other);

        sketch.assertRefused("“A” is already linked to “B”", () -> sketch.link(first, second));
    }

    @Test
    void aLinkToAMemoIsAPlainLine() {
        assertEquals(LinkType.NONE, sketch.link(first, memo).getType());
    }

    @Test
    void sizesAndProgressAreSet() {
        ItemEdits.resize(document, first, Plans.march(1, 9));
        ItemEdits.resize(document, memo, 200, 60);
        ItemEdits.setProgress(document, first, 40);

        assertEquals(
                List.of(Plans.march(1, 9), 200, 60, 40),
                List.of(first.getTiming(), memo.getWidth(), memo.getHeight(), first.getProgress()));
        assertEquals(Optional.of("Set “A” to 40 %"), document.history().undoLabel());
    }

    @Test
    void deletingTakesDependentsAlongAndUndoBringsThemBack() {
        sketch.link(first, second);
        Column column = sketch.column(ColumnKind.TEXT);
        CellEdits.setText(document, sketch.row("B"), column, "Sales");
        String before = Plans.describe(sketch.plan);

        ElementEdits.delete(document, List.of(sketch.row("A"), first, column));

        assertEquals(
                List.of("B C", List.of(), List.of()),
                List.of(
                        sketch.outline(),
                        sketch.plan.getLinks(),
                        sketch.row("B").getCells()));
        document.undo();
        assertEquals(before, Plans.describe(sketch.plan));
    }

    @Test
    void thePlanCannotBeDeleted() {
        sketch.assertRefused("plan itself", () -> ElementEdits.delete(document, List.of(first, sketch.plan)));
    }

    @Test
    void aFieldIsSetOnManyAndNullRestoresItsDefault() {
        ElementEdits.set(document, sketch.rows("AB"), "height", PlanPackage.Literals.ROW__HEIGHT, 50);
        ElementEdits.set(document, sketch.rows("B"), "height", PlanPackage.Literals.ROW__HEIGHT, null);

        assertEquals(
                List.of(50, 32, 32),
                sketch.plan.getRows().stream().map(Row::getHeight).toList());
        assertEquals(Optional.of("Set height of “B”"), document.history().undoLabel());
    }

    @Test
    void theUndoLabelOfARenameHasTheNameThatThereWasOrIs() {
        ElementEdits.rename(document, first, "");
        assertEquals(Optional.of("Rename “A”"), document.history().undoLabel());
        ElementEdits.rename(document, first, "Sign");
        assertEquals(Optional.of("Type “Sign”"), document.history().undoLabel());
    }
}
