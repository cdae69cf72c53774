package org.planwright.chart.scene;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.lanes.LinkIndex;
import org.planwright.chart.lanes.ScheduleIndex;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Delta;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.edit.Placement;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Turns the part of the plan that is in view into a {@link Scene}. */
public final class Layout implements PlanListener {
    /** A label can be in view while its figure is this far outside. */
    private static final double LABEL_REACH = 420;

    private static final double LINK_REACH = 24;

    private final PlanDocument document;
    private final Lanes lanes;
    private final Viewport viewport;
    private final Summaries summaries = new Summaries();
    private final ScheduleIndex schedules = new ScheduleIndex();
    private final LinkIndex links;

    public Layout(PlanDocument document, Lanes lanes, Viewport viewport) {
        this.document = document;
        this.lanes = lanes;
        this.viewport = viewport;
        links = new LinkIndex(document, lanes);
    }

    public Summaries summaries() {
        return summaries;
    }

    @Override
    public void changed(Delta delta) {
        summaries.changed(delta);
        schedules.changed(delta);
        links.changed(delta);
    }

    /** Where the element is, in view or not. Empty if it is folded away, or has nothing to show. */
    public Optional<Figure> figure(Linkable element) {
        if (element instanceof Row row) {
            return Summaries.isShown(row)
                    ? lanes.of(row)
                            .flatMap(lane -> summaries
                                    .span(row)
                                    .map(span -> Figure.summary(row, span, viewport.strip(lane), viewport)))
                    : Optional.empty();
        }
        return element.eContainer() == null ? Optional.empty() : figure(Placement.of((Item) element));
    }

    public Optional<Figure> figure(Placement placement) {
        if (placement.item() instanceof Schedule && Summaries.isShown(placement.row())) {
            return Optional.empty();
        }
        return lanes.of(placement.row())
                .map(lane -> Figure.of(
                        placement.item(), placement.timing(), viewport.strip(lane), placement.offset(), viewport));
    }

    /** The figures that touch an area, in view or not: schedules and summaries lane by lane, then memos. */
    public List<Figure> figuresIn(Box area) {
        LocalDateTime from = viewport.timeAt(area.left() - LINK_REACH);
        LocalDateTime to = viewport.timeAt(area.right() + LINK_REACH);
        double top = viewport.withinLanes(area.top());
        double bottom = viewport.withinLanes(area.bottom());
        List<Linkable> elements = new ArrayList<>();
        for (Lane lane : lanes.between(top, bottom)) {
            elements.addAll(
                    Summaries.isShown(lane.row()) ? List.of(lane.row()) : schedules.touching(lane.row(), from, to));
        }
        // A memo hangs down from its row, as far as the largest size allows.
        for (Lane lane : lanes.between(top - Limits.LARGEST_PIXELS, bottom)) {
            if (lane.row().eIsSet(PlanPackage.Literals.ROW__MEMOS)) {
                elements.addAll(lane.row().getMemos());
            }
        }
        return elements.stream()
                .flatMap(element -> figure(element).stream())
                .filter(figure -> figure.box().intersects(area))
                .toList();
    }

    public Scene scene(Preview preview, TextMeasure measure) {
        Box area = viewport.canvas().grown(LABEL_REACH, Typeface.PLAIN.lineHeight());
        List<Figure> figures = new ArrayList<>(figuresIn(area));
        figures.removeIf(
                figure -> preview.standIns().containsKey(figure.element().getId()));
        Stream.concat(preview.standIns().values().stream(), preview.additions().stream())
                .filter(figure -> figure.box().intersects(area))
                .forEach(figures::add);
        List<Route> routes = routes(figures, preview);
        return new Scene(viewport.visibleLanes(), figures, routes, labels(figures, routes, measure));
    }

    private List<Route> routes(List<Figure> figures, Preview preview) {
        Box canvas = viewport.canvas().grown(LINK_REACH, LINK_REACH);
        Set<Link> candidates = new LinkedHashSet<>(links.crossing(
                lanes.indexAt(viewport.withinLanes(canvas.top())),
                lanes.indexAt(viewport.withinLanes(canvas.bottom()))));
        // These can be in view although their rows are not.
        for (Figure figure : figures) {
            String id = figure.element().getId();
            if (figure.kind() == Figure.Kind.MEMO || preview.standIns().containsKey(id)) {
                document.index()
                        .find(id, Linkable.class)
                        .ifPresent(end -> candidates.addAll(document.index().links(end)));
            }
        }
        List<Route> routes = new ArrayList<>();
        for (Link link : candidates) {
            shown(link.getSource(), preview)
                    .ifPresent(source -> shown(link.getTarget(), preview)
                            .filter(target -> isBetween(canvas, source.box(), target.box()))
                            .ifPresent(target ->
                                    routes.add(new Route(link, LinkRouter.route(link.getType(), source, target)))));
        }
        return routes;
    }

    private static boolean isBetween(Box canvas, Box one, Box other) {
        return Math.min(one.left(), other.left()) < canvas.right()
                && Math.max(one.right(), other.right()) > canvas.left();
    }

    private Optional<Figure> shown(Linkable end, Preview preview) {
        return Optional.ofNullable(preview.standIns().get(end.getId())).or(() -> figure(end));
    }

    private List<Label> labels(List<Figure> figures, List<Route> routes, TextMeasure measure) {
        Map<Long, List<Figure>> byLevel = new LinkedHashMap<>();
        for (Figure figure : figures) {
            if (figure.element() instanceof Schedule
                    && figure.box().right() > viewport.canvas().left()) {
                byLevel.computeIfAbsent(Math.round(figure.box().centre().y()), level -> new ArrayList<>())
                        .add(figure);
            }
        }
        LabelPlacer placer = new LabelPlacer(viewport.canvas(), routes, measure);
        List<Label> labels = new ArrayList<>();
        for (List<Figure> level : byLevel.values()) {
            level.sort(Comparator.comparingDouble(figure -> figure.box().left()));
            placer.place(level, labels);
        }
        return labels;
    }
}
