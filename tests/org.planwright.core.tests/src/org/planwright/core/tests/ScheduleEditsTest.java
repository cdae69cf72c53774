package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.core.edit.Stacking;
import org.planwright.fixtures.Plans;
import org.planwright.model.EndMark;
import org.planwright.model.LabelPosition;
import org.planwright.model.Link;
import org.planwright.model.PointShape;
import org.planwright.model.RelatedDocument;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.Side;
import org.planwright.model.SpanShape;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;
import org.planwright.model.values.Stroke;
import org.planwright.model.values.Timing;

class ScheduleEditsTest {
    private final Sketch sketch = new Sketch("A B");
    private final PlanDocument document = sketch.document;
    private final Schedule bar = sketch.schedule("A", "2027-03-01/2027-03-05");

    @Test
    void aSpanTurnsIntoAPointAndBack() {
        ScheduleEdits.makePoints(document, List.of(bar), PointShape.STAR);
        assertEquals(Timing.point(Plans.FIRST_DAY), bar.getTiming());
        ScheduleEdits.makeSpans(document, List.of(bar), SpanShape.LINE, EndMark.DOT, EndMark.ARROW);
        assertEquals(
                List.of(Plans.march(1, 1), SpanShape.LINE, EndMark.ARROW),
                List.of(bar.getTiming(), bar.getSpanShape(), bar.getEndMark()));
    }

    @Test
    void aFavouriteCarriesTheLookAndNothingElse() {
        document.edit("", () -> {
            bar.setFill(new Colour(0x112233));
            bar.setBorder(Stroke.parse("dotted 3"));
            bar.setLabelPosition(LabelPosition.BELOW);
            bar.setProgress(40);
        });
        Schedule other = sketch.schedule("B", "2027-03-08/2027-03-09");
        ScheduleEdits.apply(document, List.of(other), NewElements.favourite("Risk", bar));
        assertEquals(
                List.of(bar.getFill(), bar.getBorder(), LabelPosition.BELOW, "B", Plans.march(8, 9)),
                List.of(
                        other.getFill(),
                        other.getBorder(),
                        other.getLabelPosition(),
                        other.getText(),
                        other.getTiming()));
        assertNull(other.getProgress());
    }

    @Test
    void asPlannedTakesWholeDays() {
        Schedule point = sketch.schedule("B", "2027-03-08");
        ScheduleEdits.asPlanned(document, List.of(bar, point));
        assertEquals(Plans.march(1, 5), new Timing(bar.getActualStart(), bar.getActualEnd(), false));
        assertEquals(Plans.march(8, 8), new Timing(point.getActualStart(), point.getActualEnd(), false));
    }

    @Test
    void stackingSeparatesOverlapsAndGrowsTheRow() {
        Schedule over = sketch.schedule("A", "2027-03-04/2027-03-09");
        Schedule after = sketch.schedule("A", "2027-03-06/2027-03-07");
        new Stacking(80).stack(document, sketch.rows("A"));
        assertEquals(
                List.of(4, 28, 4, 52),
                List.of(
                        bar.getOffset(),
                        over.getOffset(),
                        after.getOffset(),
                        sketch.row("A").getHeight()));
        ElementEdits.delete(document, List.of(over));
        new Stacking(80).stack(document, sketch.rows("A"));
        assertNull(bar.getOffset());
    }

    @Test
    void aLinkIsReattachedUnlessThatDoublesOrClosesOne() {
        Schedule second = sketch.schedule("B", "2027-03-08/2027-03-09");
        Schedule third = sketch.schedule("B", "2027-03-10/2027-03-11");
        Link link = sketch.link(bar, second);
        Link other = sketch.link(second, third);
        sketch.assertRefused("wait for each other", () -> ItemEdits.reattach(document, other, false, bar, Side.TOP));
        ItemEdits.reattach(document, link, false, third, Side.TOP);
        assertEquals(List.of(third, Side.TOP), List.of(link.getTarget(), link.getTargetSide()));
        sketch.assertRefused("already linked", () -> ItemEdits.reattach(document, other, true, bar, Side.AUTOMATIC));
    }

    @Test
    void newSchedulesAreSignedAndNewRowsTakeTheDefaults() {
        document.edit("", () -> {
            sketch.plan.setNewRowHeight(48);
            sketch.plan.setNewRowFont(Lettering.parse("bold"));
        });
        Schedule added = ItemEdits.addInNewRow(document, sketch.plan, NewElements.schedule("", Plans.march(1, 2)));
        Row row = (Row) added.eContainer();
        assertEquals(
                List.of("Aiko", 48, true),
                List.of(added.getCreatedBy(), row.getHeight(), row.getFont().bold()));
    }

    @Test
    void aDocumentIsAttachedOnce() {
        ListEdits.attach(document, List.of(bar), List.of("a.pdf", "b.pdf"));
        ListEdits.attach(document, List.of(bar), List.of("a.pdf"));
        ListEdits.move(document, bar.getDocuments(), bar.getDocuments().get(1), -1);
        assertEquals(
                List.of("b.pdf", "a.pdf"),
                bar.getDocuments().stream().map(RelatedDocument::getLocation).toList());
    }

    @Test
    void valuesOutOfRangeAreRefused() {
        sketch.assertRefused(
                "bar height of “A” must be 1 to 1,000", () -> document.edit("", () -> bar.setBarHeight(0)));
        sketch.assertRefused("weight", () -> document.edit("", () -> bar.setWeight(Double.NaN)));
        sketch.assertRefused(
                "display period",
                () -> document.edit("", () -> {
                    sketch.plan.setDisplayStart(Plans.FIRST_DAY);
                    sketch.plan.setDisplayEnd(Plans.FIRST_DAY.minusDays(1));
                }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"normal", "12pt bold italic #112233 'Noto Sans'", "normal 'O'Neil ゴシック'", "144pt normal #000000"
            })
    void fontsReadBackTheSame(String text) {
        assertEquals(text, Lettering.parse(text).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "solid", "solid 0", "solid 8", "wavy 1", "solid 1 red"})
    void badLinesAreRefused(String text) {
        assertThrows(IllegalArgumentException.class, () -> Stroke.parse(text));
    }
}
