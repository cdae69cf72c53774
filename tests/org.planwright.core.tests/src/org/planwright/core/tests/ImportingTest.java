package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Baselines;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** A plan that is added to another. */
class ImportingTest {
    private final Sketch sketch = new Sketch("A B");

    private static Plan source() {
        Sketch other = new Sketch("Cd");
        other.schedule("d", "2027-03-01/2027-03-05");
        other.fill(other.column(ColumnKind.TEXT), "x");
        other.fill(other.column(ColumnKind.NUMBER), "", "7");
        Baselines.take(other.document, "Agreed");
        other.set(() -> {
            other.plan.setTitle("Tokyo");
            other.plan.setRegion("jp");
        });
        return Importing.withNewIds(other.plan);
    }

    @Test
    void columnsBaselinesAndCalendarsAreJoinedByName() {
        Column text = sketch.column(ColumnKind.TEXT);

        sketch.assertOneStep(
                "Import “Tokyo”", () -> Importing.add(sketch.document, source(), sketch.row("A"), Sketch.DATES));
        Importing.add(sketch.document, source(), null, Sketch.DATES);

        assertEquals("A C(d) B C(d)", sketch.outline());
        assertEquals(List.of("", "x", "", "", "x", ""), sketch.texts(text));
        assertEquals(
                List.of(2, 1, 1),
                Stream.of(sketch.plan.getColumns(), sketch.plan.getBaselines(), sketch.plan.getCalendars())
                        .map(List::size)
                        .toList());
        Schedule imported = Trees.allSchedules(sketch.plan).get(1);
        assertSame(
                sketch.plan.getBaselines().get(0),
                imported.getBaselineDates().get(0).getBaseline());
        assertEquals(
                List.of(false, true),
                Stream.of(imported, sketch.row("B"))
                        .map(each -> sketch.document
                                .calendars()
                                .at(each)
                                .on(LocalDate.of(2027, 5, 3))
                                .isWorked())
                        .toList());
    }
}
