package org.planwright.chart.scene;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.lanes.ScheduleIndex;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.ChartContext;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Delta;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanListener;
import org.planwright.core.edit.Placement;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Turns the part of the plan that is in view into a {@link Scene}. */
public final class Layout implements PlanListener {
    /** A point reaches this far from its time. */
    private static final double POINT_REACH = 24;

    /** Ends that are fewer pixels apart cannot be told apart. */
    private static final double INDISTINCT = 2.5;

    /** With fewer pixels for each, the figures of a line leave no room for labels. */
    private static final double LEAST_PITCH = 5;

    private final ChartContext chart;
    private final Lanes lanes;
    private final Viewport viewport;
    private final Summaries summaries = new Summaries();
    private final ScheduleIndex schedules = new ScheduleIndex();
    private final Routes routes;

    /** The chart must have its lanes and its viewport. */
    public Layout(ChartContext chart) {
        this.chart = chart;
        lanes = chart.lanes();
        viewport = chart.viewport();
        routes = new Routes(chart, this);
    }

    public Summaries summaries() {
        return summaries;
    }

    @Override
    public void changed(Delta delta) {
        summaries.changed(delta);
        schedules.changed(delta);
        routes.changed(delta);
    }

    /** Where the element is, in view or not. Empty if it is concealed, or has nothing to show. */
    public Optional<Figure> figure(Linkable element) {
        if (element instanceof Row row) {
            return lanes.showsSummary(row)
                    ? lanes.of(row)
                            .flatMap(lane -> summaries
                                    .span(row)
                                    .map(span -> Figure.summary(row, span, viewport.strip(lane), viewport)))
                    : Optional.empty();
        }
        return element.eContainer() == null ? Optional.empty() : figure(Placement.of((Item) element));
    }

    public Optional<Figure> figure(Placement placement) {
        return lanes.shows(placement.row(), placement.item())
                ? Optional.of(Figure.of(
                                placement.item(),
                                placement.timing(),
                                viewport.strip(lanes.get(lanes.indexOf(placement.row()))),
                                placement.offset(),
                                viewport)
                        .withGap(placement.timing(), chart.document().calendars(), viewport))
                : Optional.empty();
    }

    /** The schedules and summaries that touch an area, in view or not, lane by lane. */
    Stream<Figure> schedulesIn(Box area, ScheduleIndex.Grain grain) {
        LocalDateTime from = viewport.timeAt(area.left() - POINT_REACH);
        LocalDateTime to = viewport.timeAt(area.right() + POINT_REACH);
        return lanes.between(viewport.withinLanes(area.top()), viewport.withinLanes(area.bottom())).stream()
                .flatMap(lane -> lanes.showsSummary(lane.row())
                        ? figure(lane.row()).stream()
                        : schedules.touching(lane.row(), from, to, grain).stream()
                                .map(schedule -> Figure.of(
                                                schedule,
                                                schedule.getTiming(),
                                                viewport.strip(lane),
                                                Placement.offsetOf(schedule),
                                                viewport)
                                        .withGap(
                                                schedule.getTiming(),
                                                chart.document().calendars(),
                                                viewport)))
                .filter(figure -> figure.box().intersects(area));
    }

    /** The figures that touch an area, in view or not: schedules and summaries, then memos. */
    public List<Figure> figuresIn(Box area) {
        return figuresIn(area, ScheduleIndex.Grain.NONE);
    }

    private List<Figure> figuresIn(Box area, ScheduleIndex.Grain grain) {
        // A memo hangs down from its row, as far as the largest size allows.
        Stream<Figure> memos = lanes
                .between(viewport.withinLanes(area.top()) - Limits.LARGEST_PIXELS, viewport.withinLanes(area.bottom()))
                .stream()
                .filter(lane -> lane.row().eIsSet(PlanPackage.Literals.ROW__MEMOS))
                .flatMap(lane -> lane.row().getMemos().stream())
                .flatMap(memo -> figure(memo).stream())
                .filter(figure -> figure.box().intersects(area));
        return Stream.concat(schedulesIn(area, grain), memos).toList();
    }

    public Scene scene(Preview preview, TextMeasure measure) {
        Box canvas = viewport.canvas();
        Box area = canvas.grown(LabelRooms.LONGEST, Typeface.PLAIN.lineHeight());
        List<Figure> figures = new ArrayList<>(figuresIn(area, grain()));
        figures.removeIf(
                figure -> preview.standIns().containsKey(figure.element().getId()));
        Stream.concat(preview.standIns().values().stream(), preview.additions().stream())
                .filter(figure -> figure.box().intersects(area))
                .forEach(figures::add);
        List<Route> paths = routes.inView(figures, preview);
        List<Figure> labelled = figures.stream()
                .filter(figure -> figure.element() instanceof Schedule
                        && figure.box().right() > canvas.left()
                        && figure.box().left() < canvas.right())
                .toList();
        return new Scene(
                viewport.visibleLanes(),
                figures,
                paths,
                new LabelPlacer(chart, figures, paths, measure).place(withRoomForLabels(labelled)));
    }

    /** Paper has finer dots than a screen, and time. */
    private ScheduleIndex.Grain grain() {
        return chart.showing().isOnPaper()
                ? ScheduleIndex.Grain.NONE
                : new ScheduleIndex.Grain(
                        INDISTINCT * TimeScale.DAY / viewport.scale().dayWidth(), chart.selection()::contains);
    }

    /** Leaves out the lines that are so full that no label would find room, and looking for it would take long. */
    private List<Figure> withRoomForLabels(List<Figure> figures) {
        double most = Math.max(ScheduleIndex.CROWD, viewport.canvas().width() / LEAST_PITCH);
        if (figures.size() <= most) {
            return figures;
        }
        Map<Double, Long> counts = figures.stream()
                .collect(Collectors.groupingBy(figure -> figure.box().top(), Collectors.counting()));
        return figures.stream()
                .filter(figure -> counts.getOrDefault(figure.box().top(), 0L) <= most)
                .toList();
    }

    /** Those of a row that have a deadline, a reminder or the like. */
    public Stream<Schedule> tracked(Row row) {
        return schedules.tracked(row);
    }
}
