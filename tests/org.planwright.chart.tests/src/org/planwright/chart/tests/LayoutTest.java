package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Label;
import org.planwright.chart.scene.Scene;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

class LayoutTest {
    @Test
    void aBarCoversItsDaysTheLastIncluded() {
        Desk desk = new Desk(Plans.chains(3));

        assertEquals(new Box(230 + 2 * Desk.DAY, 48 + 32 + 6, 2 * Desk.DAY, 20), desk.box(desk.schedule(1)));
    }

    @Test
    void aFrameOfALargePlanPaintsNoMoreThanOneOfASmallPlan() {
        Desk small = new Desk(Plans.chains(200));
        Desk large = new Desk(Plans.chains(20_000));
        small.chart.viewport().setScrollTop(100 * 32);
        large.chart.viewport().setScrollTop(10_000 * 32);

        RecordingSurface painted = RecordingSurface.of(large.chart);

        assertTrue(painted.texts.containsAll(List.of("Task 10000", "Step 10010", "March 2027")));
        assertEquals(RecordingSurface.of(small.chart).calls, painted.calls);
    }

    @Test
    void aLinkThatOnlyCrossesTheViewIsShown() {
        Desk desk = new Desk(Plans.chains(1000));
        Link across = ItemEdits.link(desk.document, NewElements.link(desk.schedule(1), desk.schedule(985)));
        desk.chart.viewport().setScrollTop(500 * 32);

        assertTrue(desk.chart.scene().routes().stream().anyMatch(route -> route.link() == across));
    }

    @Test
    void foldingHidesRowsAndTheLinksThatEndInThem() {
        Desk desk = new Desk(Plans.chains(4));
        RowEdits.indent(desk.document, List.of(desk.row(1)));

        desk.chart.setFolded(List.of(desk.row(0)), true);

        assertEquals(List.of("r0", "r2", "r3"), desk.rowOrder());
        assertEquals(
                List.of("s2"),
                desk.chart.scene().routes().stream()
                        .map(route -> route.link().getSource().getId())
                        .toList());
        assertEquals(4, desk.chart.lanes().rowCount());
    }

    @Test
    void aRowThatGetsAChildKeepsShowingItsOwnBar() {
        Desk desk = new Desk(Plans.chains(2));

        RowEdits.indent(desk.document, List.of(desk.row(1)));

        assertTrue(desk.chart.scene().figureOf("s0").isPresent());
    }

    @Test
    void aMemoThatHangsIntoTheViewIsShown() {
        Desk desk = new Desk(Plans.chains(100));
        Memo memo = NewElements.memo("Tall", Plans.FIRST_DAY.atStartOfDay());
        memo.setHeight(500);
        ItemEdits.add(desk.document, desk.row(0), memo);
        desk.chart.viewport().setScrollTop(400);

        assertTrue(desk.chart.scene().figureOf(memo.getId()).isPresent());
    }

    @Test
    void rowsAddedAboveTheViewDoNotMoveIt() {
        Desk desk = new Desk(Plans.chains(200));
        desk.chart.viewport().setScrollTop(50 * 32 + 5);
        Box before = desk.strip(55);

        RowEdits.addAbove(desk.document, desk.row(3), NewElements.row("New"));
        assertEquals(before, desk.strip(55));

        ElementEdits.delete(desk.document, List.of(desk.row(10), desk.row(11)));
        assertEquals(before, desk.strip(55));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theIndexesFollowEveryEdit(long seed) {
        Desk desk = new Desk(Plans.chains(6));
        RandomEdits edits = new RandomEdits(desk.document, seed);
        Random random = new Random(seed);
        for (int step = 0; step < 500; step++) {
            if (random.nextInt(5) == 0) {
                desk.document.undo();
            } else {
                edits.attempt();
            }
            desk.chart.viewport().setScrollTop(random.nextInt(200));
            Desk fresh = new Desk(desk.document);
            fresh.chart.restore(desk.chart.state());

            assertEquals(fresh.chart.scene().figures(), desk.chart.scene().figures(), "step " + step);
            assertEquals(
                    Set.copyOf(fresh.chart.scene().routes()),
                    Set.copyOf(desk.chart.scene().routes()),
                    "step " + step);
            assertEquals(RecordingSurface.of(fresh.chart).texts, RecordingSurface.of(desk.chart).texts, "step " + step);
            fresh.chart.close();
        }
    }

    @Test
    void aCrowdedRowShowsExactlyTheSchedulesInView() {
        Desk desk = new Desk(Plans.chains(1));
        Random random = new Random(7);
        for (int step = 0; step < 300; step++) {
            int day = random.nextInt(400) - 200;
            ItemEdits.add(
                    desk.document,
                    desk.row(0),
                    NewElements.schedule("", Plans.march(day, day + random.nextInt(step % 50 == 0 ? 300 : 5))));
            Box area = desk.chart.viewport().canvas();

            assertEquals(
                    desk.row(0).getSchedules().stream()
                            .filter(schedule -> desk.box(schedule).intersects(area))
                            .collect(Collectors.toSet()),
                    desk.chart.layout().figuresIn(area).stream()
                            .map(Figure::element)
                            .collect(Collectors.toSet()));
        }
    }

    @ParameterizedTest
    @EnumSource(value = LinkType.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void dependenciesAreOrthogonalAndJoinTheirEnds(LinkType type) {
        Random random = new Random(type.getValue());
        for (int i = 0; i < 200; i++) {
            Desk desk = new Desk(Plans.chains(2));
            for (Schedule schedule : List.of(desk.schedule(0), desk.schedule(1))) {
                int day = 3 + random.nextInt(8);
                Timing timing = random.nextInt(4) == 0
                        ? Timing.point(Plans.FIRST_DAY.plusDays(day))
                        : Plans.march(day, day + random.nextInt(4));
                ItemEdits.move(
                        desk.document, List.of(Placement.of(schedule).at(timing).in(desk.row(random.nextInt(2)))));
            }
            desk.document.edit(
                    "Type", () -> desk.document.plan().getLinks().get(0).setType(type));

            List<Spot> path = desk.chart.scene().routes().get(0).path();

            assertTrue(desk.box(desk.schedule(0)).grown(0.5, 0.5).contains(path.get(0)), path::toString);
            assertTrue(desk.box(desk.schedule(1)).grown(0.5, 0.5).contains(path.get(path.size() - 1)), path::toString);
            for (int n = 1; n < path.size(); n++) {
                assertTrue(
                        path.get(n).x() == path.get(n - 1).x()
                                || path.get(n).y() == path.get(n - 1).y(),
                        path::toString);
            }
        }
    }

    @Test
    void theLabelOfALongBarStaysInView() {
        Desk desk = new Desk(Plans.chains(1));
        ItemEdits.resize(desk.document, desk.schedule(0), Plans.march(-300, 20));

        Label label = desk.chart.scene().labels().get(0);

        assertEquals("Step 0", label.text());
        assertTrue(desk.chart
                .viewport()
                .canvas()
                .contains(new Spot(label.box().left(), label.box().top())));
    }

    @Test
    void labelsKeepOffEachOtherAndOffOtherBars() {
        Random random = new Random(5);
        for (int round = 0; round < 100; round++) {
            Desk desk = new Desk(Plans.chains(1));
            for (int day = 3; day < 38; day += random.nextInt(6)) {
                int last = day + random.nextInt(5);
                ItemEdits.add(
                        desk.document,
                        desk.row(0),
                        NewElements.schedule("Label ".repeat(1 + random.nextInt(4)), Plans.march(day, last)));
                day = last + 1;
            }
            Scene scene = desk.chart.scene();

            assertFalse(scene.labels().isEmpty());
            for (Label label : scene.labels()) {
                assertTrue(
                        scene.labels().stream()
                                .noneMatch(
                                        other -> other != label && other.box().intersects(label.box())),
                        label::toString);
                assertTrue(
                        scene.figures().stream()
                                .noneMatch(other ->
                                        other != label.figure() && other.box().intersects(label.box())),
                        label::toString);
            }
        }
    }

    @Test
    void everyScalePaintsABoundedAmountAtBothEndsOfTime() {
        Desk desk = new Desk(Plans.chains(3));
        for (LocalDateTime time : List.of(Limits.EARLIEST, Limits.LATEST)) {
            for (double dayWidth = 0.001; dayWidth < 10_000; dayWidth *= 1.3) {
                desk.chart.viewport().setScale(new TimeScale(TimeScale.minutes(time), dayWidth));

                assertTrue(RecordingSurface.of(desk.chart).calls < 400, "at " + dayWidth + " pixels a day");
            }
        }
    }

    @Test
    void zoomingKeepsTheTimeUnderThePointer() {
        Viewport viewport = new Desk(Plans.chains(1)).chart.viewport();
        LocalDateTime before = viewport.timeAt(600);

        viewport.zoom(3, 600);

        assertEquals(before, viewport.timeAt(600));
    }

    @Test
    void fittingLeavesRoomForAMemoNearTheEnd() {
        Plan plan = Plans.chains(1);
        Memo memo = NewElements.memo("Ask the client", Plans.march(20, 20).start());
        memo.setWidth(250);
        plan.getRows().get(0).getMemos().add(memo);
        Viewport viewport = new Desk(plan).chart.viewport();

        viewport.fit(Plans.march(1, 20));

        double spare = viewport.canvas().right() - viewport.x(memo.getTiming().start()) - memo.getWidth();
        assertEquals(20, spare, 1);
    }

    @Test
    void fittingShowsTheWholePeriod() {
        Viewport viewport = new Desk(Plans.chains(1)).chart.viewport();
        Timing period = Plans.march(-400, 900);

        viewport.fit(period);

        assertTrue(viewport.x(period.start()) >= viewport.canvas().left());
        assertTrue(viewport.x(period.finish()) <= viewport.canvas().right());
        assertTrue(viewport.x(period.finish()) > viewport.canvas().centre().x());
    }
}
