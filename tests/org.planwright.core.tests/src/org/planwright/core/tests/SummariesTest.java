package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.totals.Summaries;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** The span of a parent row, as the plan changes under it. */
class SummariesTest {
    private final Sketch sketch = new Sketch("Abc De");
    private final PlanDocument document = sketch.document;
    private final Summaries summaries = new Summaries();

    @BeforeEach
    void follow() {
        document.addListener(summaries);
    }

    private String span(String row) {
        return summaries.span(sketch.row(row)).map(Timing::toString).orElse("none");
    }

    @Test
    void pointsAndTheParentsOwnSchedulesDoNotCount() {
        sketch.schedule("A", "2027-01-01/2027-12-31");
        sketch.schedule("b", "2027-02-01");
        assertEquals("none", span("A"));

        sketch.schedule("b", "2027-03-01/2027-03-02");
        sketch.schedule("c", "2027-03-08/2027-03-09");

        assertEquals(List.of("2027-03-01/2027-03-09", "none"), List.of(span("A"), span("b")));
    }

    @Test
    void aSpanFollowsEditsFarBelowAndTheirUndo() {
        Schedule deep = sketch.schedule("e", "2027-03-01/2027-03-02");
        assertEquals("none", span("A"));

        RowEdits.move(document, sketch.rows("D"), sketch.row("b"), null);
        assertEquals("2027-03-01/2027-03-02", span("A"));
        ItemEdits.resize(document, deep, Plans.march(1, 9));
        assertEquals("2027-03-01/2027-03-09", span("A"));
        ElementEdits.delete(document, sketch.rows("D"));
        assertEquals("none", span("A"));
        document.undo();
        assertEquals("2027-03-01/2027-03-09", span("A"));
    }

    @Test
    void keptSpansAgreeWithFreshOnesAfterRandomEdits() {
        PlanDocument changing = Plans.document(Plans.chains(20));
        changing.addListener(summaries);
        RandomEdits edits = new RandomEdits(changing, 7);
        for (int step = 0; step < 500; step++) {
            edits.edit();
            Summaries fresh = new Summaries();
            Trees.walk(changing.plan(), element -> {
                if (element instanceof Row row) {
                    assertEquals(fresh.span(row), summaries.span(row));
                }
            });
        }
    }

    @Test
    void thePeriodOfAPlanHoldsPointsAndMemosToo() {
        assertEquals(Optional.empty(), Summaries.period(sketch.plan));
        sketch.schedule("e", "2027-03-05");
        ItemEdits.add(document, sketch.row("A"), NewElements.memo("", Plans.FIRST_DAY.atTime(6, 0)));

        Timing period = Summaries.period(sketch.plan).orElseThrow();

        assertEquals("2027-03-01 2027-03-05", period.firstDay() + " " + period.lastDay());
    }
}
