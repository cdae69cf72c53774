package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.BrokenLine;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.scene.Label;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.Switch;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;

/** Labels of short bars, day counts, trunks of links, and lines that keep off texts. */
class LegibilityTest {
    private static List<String> labels(Desk desk) {
        return desk.chart.scene().labels().stream().map(Label::text).toList();
    }

    @Test
    void shortBarsBackToBackUseTheRoomAboveAndBelow() {
        Plan plan = Plans.chains(1);
        Row row = plan.getRows().get(0);
        row.setHeight(56);
        row.getSchedules().clear();
        List<String> names = IntStream.range(0, 6).mapToObj(i -> "Lot A-10" + i).toList();
        IntStream.range(0, 6)
                .forEach(i ->
                        row.getSchedules().add(NewElements.schedule(names.get(i), Plans.march(1 + 2 * i, 2 + 2 * i))));
        Desk desk = new Desk(plan);
        assertEquals(names, labels(desk));
        desk.chart
                .scene()
                .labels()
                .forEach(label ->
                        assertTrue(label.box().bottom() <= desk.strip(0).bottom()));
    }

    @Test
    void aDayCountLeavesTheNameInItsBar() {
        Plan plan = Plans.chains(1);
        plan.getRows().get(0).getSchedules().get(0).setTiming(Plans.march(1, 3));
        Desk desk = new Desk(plan);
        desk.chart.showing().set(Switch.DAY_COUNTS, true);
        assertEquals(List.of("Step 0", "3 d"), labels(desk));
        assertTrue(desk.chart.scene().labels().get(0).inside());
        desk.chart.viewport().zoom(60, 0);
        assertEquals(List.of("Step 0 (3 d)"), labels(desk));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void linksFromOneTaskShareOneUpright(int firstStart) {
        Plan plan = Plans.chains(4);
        List<Schedule> bars = Trees.allSchedules(plan);
        plan.getLinks().clear();
        for (int i = 1; i < bars.size(); i++) {
            bars.get(i).setTiming(Plans.march(firstStart + 3 * (i - 1), 20));
            plan.getLinks().add(NewElements.link(bars.get(0), bars.get(i)));
        }
        Desk desk = new Desk(plan);
        Set<Double> uprights = desk.chart.scene().routes().stream()
                .flatMap(route -> route.pieces().stream())
                .filter(piece -> piece.height() > piece.width())
                .map(Box::left)
                .collect(Collectors.toSet());
        assertEquals(1, uprights.size(), uprights.toString());
    }

    @Test
    void aLineIsBrokenWhereTextsAre() {
        List<Spot> path = List.of(new Spot(10, 0), new Spot(10, 64), new Spot(74, 128));
        assertEquals(
                List.of(
                        List.of(new Spot(10, 0), new Spot(10, 16)),
                        List.of(new Spot(10, 48), new Spot(10, 64), new Spot(42, 96))),
                BrokenLine.around(
                        path, List.of(new Box(0, 24, 20, 24), new Box(0, 16, 20, 16), new Box(42, 0, 99, 200))));
    }

    @ParameterizedTest
    @CsvSource({"1,5", "4.9,5 (limit 4.9)"})
    void theLoadKeepsItsPeakBesideALimit(double limit, String peak) {
        Plan plan = Plans.chains(1);
        plan.getRows().get(0).getSchedules().get(0).setWeight(5);
        Chart chart = new Desk(plan).chart;
        chart.viewport().scrollBy(9 * Desk.DAY, 0);
        chart.showing().set(Switch.LOAD, true);
        chart.showing().setLoad(new LoadSettings(130, 0, limit, false, ""));
        List<String> texts = RecordingSurface.of(chart).texts;
        assertTrue(texts.subList(texts.size() - 3, texts.size()).contains(peak), texts.toString());
    }

    @Test
    void actualsTakeThePlansColourAndALargeRulerKeepsItsDays() {
        Plan plan = Plans.chains(1);
        Schedule bar = plan.getRows().get(0).getSchedules().get(0);
        bar.setActualStart(bar.getTiming().start());
        bar.setActualEnd(bar.getTiming().finish());
        plan.setActualColour(new Colour(0x98D0BA));
        plan.setRulerFont(Lettering.parse("36pt normal"));
        RecordingSurface painted = RecordingSurface.of(new Desk(plan).chart);
        assertTrue(painted.fills.containsValue(Theme.LIGHT.edge(plan.getActualColour())));
        assertTrue(painted.texts.contains("28"));
    }
}
