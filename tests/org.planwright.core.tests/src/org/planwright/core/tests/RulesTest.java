package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** What no plan may be, whichever edit tries. */
class RulesTest {
    private final Sketch sketch = new Sketch("A B Cd");
    private final PlanDocument document = sketch.document;
    private final Schedule first = sketch.schedule("A", "2027-03-01/2027-03-02");
    private final Schedule second = sketch.schedule("B", "2027-03-03/2027-03-04");

    private void assertRefused(String words, Runnable change) {
        sketch.assertRefused(words, () -> document.edit("Try", change));
    }

    @Test
    void aCycleIsRefusedWithItsMembers() {
        sketch.link(first, second);
        sketch.link(second, sketch.row("C"));

        assertRefused("“C” → “A” → “B” → “C”", () -> sketch.link(sketch.row("C"), first));
        assertRefused("to itself", () -> sketch.link(first, first));
    }

    @Test
    void aPlainLineMayCloseACircleButNotBecomeADependency() {
        sketch.link(first, second);
        Link back = NewElements.link(second, first);
        back.setType(LinkType.NONE);
        ItemEdits.link(document, back);

        assertRefused("wait for each other", () -> back.setType(LinkType.START_START));
    }

    @Test
    void aCycleThroughAVeryLongChainIsFoundAndShortened() {
        Plan plan = Plans.chains(20_000);
        plan.getLinks().clear();
        List<Schedule> chain =
                plan.getRows().stream().map(row -> row.getSchedules().get(0)).toList();
        plan.getLinks()
                .addAll(IntStream.range(0, chain.size())
                        .mapToObj(i -> NewElements.link(chain.get(i), chain.get((i + 1) % chain.size())))
                        .toList());

        String message = assertThrows(Refusal.class, () -> Plans.document(plan)).getMessage();

        assertTrue(message.endsWith("“Step 7” → … → “Step 0”."), message);
    }

    @Test
    void nothingDependsOnAMemo() {
        Memo memo = ItemEdits.add(document, sketch.row("A"), NewElements.memo("", Plans.FIRST_DAY.atStartOfDay()));
        Link line = sketch.link(memo, first);

        assertRefused("memo", () -> line.setType(LinkType.FINISH_START));
    }

    @Test
    void aLinkNeedsBothEndsInThePlan() {
        assertRefused("target", () -> sketch.link(first, NewElements.schedule("Elsewhere", Plans.march(1, 2))));
    }

    @Test
    void theFieldsOfAScheduleMustMakeSense() {
        assertRefused("must come after", () -> first.setTiming(Plans.march(2, 1)));
        assertRefused("timing", () -> first.setTiming(null));
        assertRefused("0 to 100", () -> first.setProgress(-1));
        assertRefused("actual", () -> {
            first.setActualStart(Plans.FIRST_DAY.atTime(9, 0));
            first.setActualEnd(Plans.FIRST_DAY.atTime(8, 0));
        });
    }

    @Test
    void theYearsRunFromTheFirstDayOf1900ToTheLastOf2200() {
        ItemEdits.resize(document, first, Timing.parse("1900-01-01/2200-12-31"));

        assertRefused("1899-12-31", () -> first.setTiming(Timing.parse("1899-12-31/1900-01-01")));
        assertRefused("1900 to 2200", () -> first.setTiming(Timing.parse("2200-12-31/2201-01-01")));
        assertRefused("1900 to 2200", () -> first.setDeadline(Limits.LATEST.plusMinutes(1)));
    }

    @Test
    void aTextIsMeasuredInBytes() {
        ElementEdits.rename(document, first, "x".repeat(Limits.TEXT_BYTES));

        assertRefused("1 MB", () -> first.setNotes("設".repeat(Limits.TEXT_BYTES / 3 + 1)));
    }

    @Test
    void sizesStayUsable() {
        assertRefused(
                "pixels", () -> RowEdits.setHeights(document, List.of(sketch.row("A")), Limits.SMALLEST_PIXELS - 1));
        assertRefused("pixels", () -> ColumnEdits.resizeHeaders(document, Limits.LARGEST_PIXELS + 1));
    }

    @Test
    void theLevelsOfAMovedRowsChildrenCountToo() {
        Row deepest = sketch.row("A");
        for (int level = 2; level < Limits.ROW_LEVELS; level++) {
            deepest = RowEdits.add(document, deepest, null, NewElements.row(""));
        }
        Row parent = deepest;
        RowEdits.move(document, sketch.rows("B"), parent, null);

        assertRefused("100 levels", () -> RowEdits.move(document, sketch.rows("C"), parent, null));
    }

    @Test
    void anIdIsUsedOnce() {
        assertRefused("“d” is used twice", () -> RowEdits.addBelow(document, sketch.row("A"), Sketch.newRow("d")));
    }
}
