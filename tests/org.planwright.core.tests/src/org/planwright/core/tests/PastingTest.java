package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planwright.core.clipboard.Clipping;
import org.planwright.core.clipboard.Pasting;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Schedule;

class PastingTest {
    private final Sketch from = new Sketch("Abc D E");
    private final Sketch to = new Sketch("X Y Z");

    private Clipping rows(String letters) {
        return Clipping.ofRows(from.plan, from.document.index(), from.rows(letters));
    }

    private Clipping items(Item... items) {
        return Clipping.ofItems(from.document.index(), Trees.allRows(from.plan), List.of(items));
    }

    @Test
    void rowsComeWithTheirSubtreeAndTheLinksThatHaveBothEnds() {
        Schedule second = from.schedule("c", "2027-03-08/2027-03-09");
        from.link(from.schedule("b", "2027-03-01/2027-03-05"), second);
        from.link(second, from.schedule("D", "2027-03-10"));

        to.assertOneStep("Paste “A”", () -> Pasting.rows(to.document, rows("Ab"), to.row("X"), Sketch.DATES));

        assertEquals("X A(b c) Y Z", to.outline());
        assertEquals(List.of("b 2027-03-01/2027-03-05", "c 2027-03-08/2027-03-09"), to.items());
        assertEquals(
                Trees.allItems(to.plan),
                to.plan.getLinks().stream()
                        .flatMap(link -> Stream.of(link.getSource(), link.getTarget()))
                        .toList());
    }

    @Test
    void aCutSaysWhatPastingWillNotBringBack() {
        from.link(from.schedule("b", "2027-03-01"), from.schedule("c", "2027-03-02"));
        from.link(from.schedule("D", "2027-03-03"), from.schedule("E", "2027-03-04"));

        Pasting.cut(from.document, from.rows("A"));
        assertEquals(List.of(), from.notices);

        Pasting.cut(from.document, from.rows("D"));
        Baselines.take(from.document, "First");
        Pasting.cut(from.document, from.rows("E"));
        assertEquals(
                List.of(
                        "Pasting will not bring back the links to what stays",
                        "Pasting will not bring back the baseline dates"),
                from.notices.stream().map(notice -> notice.split("\\.")[0]).toList());
    }

    @Test
    void aClippingOutlivesItsOriginalsAndCanBePastedTwice() {
        from.schedule("b", "2027-03-01");
        Clipping clipping = rows("A");
        Pasting.cut(from.document, from.rows("A"));

        Pasting.rows(from.document, clipping, null, Sketch.DATES);
        Pasting.rows(from.document, clipping.withoutContents(), null, Sketch.DATES);

        assertEquals("D E A(b c) A(b c)", from.outline());
        assertEquals(List.of("b 2027-03-01"), from.items());
    }

    @Test
    void cellsGoToTheColumnOfTheirTitleAndTheRestAreNamed() {
        from.fill(from.column(ColumnKind.TEXT), "12", "many");
        from.fill(from.column(ColumnKind.DATE), "20270316");
        Column other = to.column(ColumnKind.CHOICE);
        Column same = to.column(ColumnKind.NUMBER);
        ColumnEdits.rename(to.document, same, "text");

        Pasting.rows(to.document, rows("A"), null, Sketch.DATES);

        assertEquals(List.of("", "", "", "12", "", ""), to.texts(same));
        assertEquals(Set.of(""), Set.copyOf(to.texts(other)));
        assertEquals(
                List.of("Cells of “date”, “text” were left out: this plan has no column of that title"
                        + " that takes them."),
                to.notices);
    }

    @Test
    void itemsKeepTheirDistancesInLanesAndInTime() {
        Schedule bar = from.schedule("b", "2027-03-01/2027-03-05");
        ScheduleEdits.asPlanned(from.document, List.of(bar));
        Memo memo = from.memo("D", "2027-03-04");
        from.link(memo, bar);

        List<Item> pasted = Pasting.items(to.document, items(memo, bar), to.rows("XYZ"), (row, item) -> true, 7 * 1440);

        assertEquals(List.of("X 2027-03-08/2027-03-12", "Z 2027-03-11~00:00"), to.items());
        assertEquals(LocalDateTime.parse("2027-03-08T00:00"), ((Schedule) pasted.get(0)).getActualStart());
        assertEquals(1, to.plan.getLinks().size());
    }

    @Test
    void itemsPassOverLanesThatWouldHideThemAndGetRowsWhenNoneIsLeft() {
        Clipping clipping = items(from.schedule("b", "2027-03-01"), from.schedule("c", "2027-03-02"));

        Pasting.items(to.document, clipping, to.rows("YZ"), (row, item) -> row != to.row("Y"), 0);

        assertEquals(List.of("Z 2027-03-01", " 2027-03-02"), to.items());
    }

    @Test
    void aPasteThatWouldLeaveTheYearsChangesNothing() {
        Clipping clipping = items(from.schedule("b", "2200-12-30"));

        to.assertRefused(
                "outside the years",
                () -> Pasting.items(to.document, clipping, to.rows("X"), (row, item) -> true, 5 * 1440));
        to.assertRefused("holds no rows", clipping::withoutContents);
    }
}
