package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Label;
import org.planwright.chart.scene.Route;
import org.planwright.chart.scene.Scene;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Switch;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.HorizontalAlignment;
import org.planwright.model.LabelPosition;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.SpanShape;
import org.planwright.model.values.Timing;

/** Seeded random charts keep their labels readable and their links off the bars. */
class ClutterTest {
    private static final int ROWS = 12;

    private static Desk randomDesk(long seed, boolean styled) {
        Random random = new Random(seed);
        Plan plan = NewElements.plan("");
        List<Schedule> all = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            Row row = NewElements.row("Row " + i);
            plan.getRows().add(row);
            for (int day = 2 + random.nextInt(12); day < 34; day += 8 + random.nextInt(12)) {
                Timing timing = random.nextInt(4) == 0
                        ? Timing.point(Plans.FIRST_DAY.plusDays(day))
                        : Plans.march(day, day + 1 + random.nextInt(4));
                Schedule schedule = NewElements.schedule(
                        "Step ".repeat(1 + random.nextInt(5)) + (random.nextInt(6) == 0 ? "\nmore" : ""), timing);
                if (styled) {
                    schedule.setLabelPosition(LabelPosition.get(random.nextInt(LabelPosition.VALUES.size())));
                    schedule.setHorizontalAlignment(HorizontalAlignment.get(random.nextInt(3)));
                    schedule.setSpanShape(SpanShape.get(random.nextInt(2)));
                }
                row.getSchedules().add(schedule);
                all.add(schedule);
            }
        }
        for (int i = 0; i < 10; i++) {
            int first = random.nextInt(all.size() - 1);
            Link link = NewElements.link(all.get(first), all.get(first + 1 + random.nextInt(all.size() - first - 1)));
            link.setType(LinkType.get(random.nextInt(4)));
            plan.getLinks().add(link);
        }
        return new Desk(plan);
    }

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void labelsStayInViewAndKeepOffEachOtherAndOffFigures(long seed) {
        Desk desk = randomDesk(seed, true);
        desk.chart.showing().set(Switch.BAR_DATES, seed % 2 == 0);
        desk.chart.viewport().scrollBy(seed * 3, 0);
        Scene scene = desk.chart.scene();
        Box canvas = desk.chart.viewport().canvas();
        assertTrue(scene.labels().size() > ROWS);
        for (Label label : scene.labels()) {
            Box ink = label.box().grown(0, -3);
            assertTrue(
                    ink.left() >= canvas.left() && ink.right() <= canvas.right() + 0.5 && ink.top() >= canvas.top(),
                    label + " is cut");
            scene.labels()
                    .forEach(other -> assertFalse(
                            other != label && ink.intersects(other.box().grown(0, -3)), label + " meets " + other));
            scene.figures()
                    .forEach(figure -> assertFalse(
                            figure != label.figure() && ink.intersects(figure.box()), label + " covers " + figure));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void linksAreOrthogonalAndGoRoundBars(long seed) {
        Scene scene = randomDesk(seed, false).chart.scene();
        assertEquals(10, scene.routes().size());
        for (Route route : scene.routes()) {
            for (int i = 1; i < route.path().size(); i++) {
                Box segment = Box.between(route.path().get(i - 1), route.path().get(i));
                assertEquals(0, segment.width() * segment.height());
                scene.figures()
                        .forEach(figure -> assertFalse(
                                segment.intersects(figure.box().grown(-1, -1)),
                                route.path() + " crosses " + figure.box()));
            }
            assertEquals(
                    route.end(false),
                    scene.figureOf(route.link().getTarget().getId())
                            .orElseThrow()
                            .box()
                            .nearest(route.end(false)));
        }
    }

    @Test
    void aLinkKeepsItsShapeWhileTheViewScrolls() {
        Desk scrolled = randomDesk(1, false);
        List<List<Spot>> before =
                scrolled.chart.scene().routes().stream().map(Route::path).toList();
        scrolled.chart.viewport().scrollBy(40, 0);
        assertEquals(
                before,
                scrolled.chart.scene().routes().stream()
                        .map(route -> route.path().stream()
                                .map(spot -> new Spot(spot.x() + 40, spot.y()))
                                .toList())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noOtherFigureStandsBetweenALabelAndItsOwn(long seed) {
        Desk desk = randomDesk(seed, false);
        desk.chart.viewport().zoom(2 + seed % 5, 0);
        desk.chart.viewport().scrollBy(-200, 0);
        Scene scene = desk.chart.scene();

        assertTrue(scene.labels().size() > ROWS / 2);
        for (Label label : scene.labels()) {
            Box own = label.figure().box();
            for (Figure other : scene.figures()) {
                Spot middle = other.box().centre();
                assertFalse(
                        middle.y() == own.centre().y()
                                && (middle.x() > own.right()
                                                && middle.x() < label.box().left()
                                        || middle.x() < own.left()
                                                && middle.x() > label.box().right()),
                        label + " lies beyond " + other);
            }
        }
    }

    @Test
    void aRouteIsAPassageOnlyWhereItRunsStraightThroughOnce() {
        Link link = Plans.chains(2).getLinks().get(0);
        Route down = new Route(link, List.of(new Spot(0, 0), new Spot(9, 0), new Spot(9, 500), new Spot(20, 500)));
        Route back = new Route(link, List.of(new Spot(9, 0), new Spot(9, 500), new Spot(20, 500), new Spot(20, 0)));
        Box middle = new Box(0, 100, 50, 100);

        assertEquals(OptionalDouble.of(9), down.passage(middle));
        assertEquals(OptionalDouble.empty(), down.passage(middle.moved(0, 350)));
        assertEquals(OptionalDouble.empty(), down.passage(middle.moved(0, 600)));
        assertEquals(OptionalDouble.empty(), back.passage(middle));
    }

    @Test
    void zoomingInKeepsTheFirstBarInView() {
        Desk desk = new Desk(Plans.chains(3));
        desk.chart.navigation().use(Zoom.MONTH);
        desk.chart.viewport().scrollBy(-300, 0);
        double left = desk.box(desk.schedule(0)).left();

        desk.chart.navigation().use(Zoom.DAY);

        assertEquals(left, desk.box(desk.schedule(0)).left(), 1);
    }

    @Test
    void coincidingBarsAreAllKeptWhereNoRowIsCrowded() {
        Plan plan = NewElements.plan("");
        for (int i = 0; i < 10; i++) {
            Row row = NewElements.row("Row");
            IntStream.range(0, 40)
                    .forEach(bar -> row.getSchedules().add(NewElements.schedule("Bar", Plans.march(3, 5))));
            plan.getRows().add(row);
        }

        assertEquals(400, new Desk(plan).chart.scene().figures().size());
    }

    @Test
    void aCrowdShowsItsUpperBarOnScreenAndAllOnPaper() {
        Plan plan = Plans.chains(1);
        List<Schedule> bars = plan.getRows().get(0).getSchedules();
        bars.clear();
        IntStream.range(0, 400).forEach(bar -> bars.add(NewElements.schedule("Bar", Plans.march(3, 5))));
        Chart chart = new Desk(plan).chart;
        assertEquals(
                List.of(bars.get(399)),
                chart.scene().figures().stream().map(Figure::element).toList());

        chart.showing().putOnPaper();
        chart.viewport().scrollBy(1, 0);
        assertEquals(400, chart.scene().figures().size());
    }

    @Test
    void aRowOfTenThousandBarsIsThinnedOnlyWhileTheyCoincide() {
        Plan plan = Plans.chains(1);
        Row row = plan.getRows().get(0);
        IntStream.range(3, 10_000)
                .forEach(day -> row.getSchedules().add(NewElements.schedule("Bar", Plans.march(day, day))));
        Chart chart = new Desk(plan).chart;
        TimeScale days = chart.viewport().scale();
        Schedule chosen = row.getSchedules().get(5_001);
        chart.selection().set(List.of(chosen));
        chart.navigation().fit();

        List<Figure> shown = chart.scene().figures();
        assertTrue(shown.size() < chart.viewport().canvas().width() / 2, "Figures: " + shown.size());
        assertTrue(chart.scene().figureOf(chosen.getId()).isPresent());
        for (int i = 1; i < shown.size(); i++) {
            assertTrue(shown.get(i).box().left() <= shown.get(i - 1).box().right(), "A gap before " + i);
        }

        chart.viewport().setScale(days);
        assertEquals(
                row.getSchedules().subList(0, 20),
                chart.scene().figures().stream().limit(20).map(Figure::element).toList());
    }
}
