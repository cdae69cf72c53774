package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.ProgressPath;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.ProgressLine;
import org.planwright.chart.view.Switch;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.totals.Progress;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/** The load graph, the progress line, the baseline, and where successors will land. */
class TrackingChartTest {
    private final Desk desk = new Desk(Plans.chains(5));
    private final Chart chart = desk.chart;

    private void set(int number, Timing timing, int progress) {
        desk.document.edit("Set", () -> {
            desk.schedule(number).setTiming(timing);
            Progress.set(desk.schedule(number), progress);
        });
    }

    private List<Box> painted(Colour colour) {
        return RecordingSurface.of(chart).fills.entrySet().stream()
                .filter(fill -> fill.getValue().equals(colour))
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<String> peaks() {
        return chart.loads().all().stream()
                .map(graph -> graph.title() + graph.load().peak())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2, 20, 60})
    void anOverloadOfOneMinuteShowsAtEveryZoom(double dayWidth) {
        chart.showing().set(Switch.LOAD, true);
        chart.showing().setLoad(new LoadSettings(130, 0, 1, false, ""));
        chart.viewport().setScale(new TimeScale(TimeScale.minutes(Plans.FIRST_DAY.atStartOfDay()), dayWidth));
        Colour over = Theme.LIGHT.wash(Theme.LIGHT.warning(), 0.48);
        assertEquals(List.of(), painted(over));

        set(4, Timing.parse("2027-03-03T23:58/2027-03-03T23:59"), 0);

        assertEquals(1, painted(over).size());
        assertEquals(
                chart.viewport().x(LocalDateTime.parse("2027-03-03T23:58")),
                painted(over).get(0).left(),
                1);
    }

    @Test
    void theLoadIsSplitByOwnerAndCanLeaveOutRowsThatAreNotShown() {
        Column owner = ColumnEdits.add(desk.document, 0, NewElements.column("Owner", ColumnKind.TEXT));
        List<String> owners = List.of("Ben", "Aiko, Ben", "Aiko", "", "");
        for (int i = 0; i < owners.size(); i++) {
            set(i, i == 2 ? Plans.march(8, 9) : Plans.march(1, 2), 0);
            CellEdits.type(desk.document, desk.row(i), owner, owners.get(i), chart.dates());
        }
        assertEquals(List.of("4.0"), peaks());

        chart.showing().setLoad(new LoadSettings(130, 0, 0, true, owner.getId()));
        assertEquals(List.of("Aiko1.0", "Ben2.0", "2.0"), peaks());

        chart.setFilter(Set.of("r0", "r3"), Set.of());
        assertEquals(List.of("Aiko1.0", "Ben1.0", "1.0"), peaks());
    }

    @Test
    void theProgressLineBendsToWhatIsLateUnderWayOrAhead() {
        set(0, Plans.march(1, 2), 100);
        set(1, Plans.march(3, 6), 50);
        set(2, Plans.march(9, 12), 25);
        set(3, Plans.march(15, 18), 75);
        set(4, Plans.march(22, 23), 0);

        List<Spot> path = ProgressPath.of(new ProgressLine(LocalDate.of(2027, 3, 10), null, 2), chart);

        double left = chart.viewport().canvas().left();
        assertEquals(
                List.of(4L, 9L, 17L),
                path.stream()
                        .map(spot -> Math.round((spot.x() - left) / Desk.DAY))
                        .filter(days -> days != 10)
                        .toList());
    }

    @Test
    void theBaselineStaysUnderABarThatMoves() {
        Baselines.take(desk.document, "Agreed");
        Box was = desk.box(desk.schedule(4));
        Colour grey = Theme.LIGHT.wash(Theme.LIGHT.link(), 0.6);

        set(4, Plans.march(15, 16), 0);

        Box baseline = painted(grey).get(4);
        assertEquals(List.of(was.left(), was.right()), List.of(baseline.left(), baseline.right()));
        assertTrue(baseline.top() >= was.bottom()
                && baseline.bottom() <= desk.strip(4).bottom());
        chart.showing().set(Switch.BASELINE, false);
        assertEquals(List.of(), painted(grey));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void successorsLandWhereTheDragShowedThem(boolean automatic) {
        Rescheduling.setAutomatic(desk.document, automatic);
        desk.answer = Optional.of(Following.SUCCESSORS);

        desk.hold(desk.at(3, 1), Desk.plain(desk.at(11, 1)));
        Set<Box> shown = chart.preview().overlays().stream()
                .filter(Overlay.Ghost.class::isInstance)
                .map(ghost -> ((Overlay.Ghost) ghost).box())
                .collect(Collectors.toSet());
        desk.mouse.release(Desk.plain(desk.at(11, 1)));

        assertEquals(Plans.march(15, 15), desk.schedule(2).getTiming());
        assertEquals(Stream.of(2, 3, 4).map(desk::schedule).map(desk::box).collect(Collectors.toSet()), shown);
    }
}
