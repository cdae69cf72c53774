package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.LinkIndex;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Delta;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.PlanListener;
import org.planwright.model.Link;
import org.planwright.model.Linkable;

/**
 * The paths of the links in view. They do not depend on the scroll position, and so are kept until something else
 * changes.
 */
final class Routes implements PlanListener {
    private static final double REACH = 24;
    /** How far to the sides a path looks for a way round. */
    private static final double SIDE_ROOM = 240;
    /** A link that is longer than this, or has more in its way, takes the plain path. */
    private static final double FURTHEST = 1600;

    private static final int MOST_OBSTACLES = 150;

    private final Chart chart;
    private final Layout layout;
    private final LinkIndex links;
    private final Map<Link, Known> known = new IdentityHashMap<>();
    private Basis basis = new Basis(-1, 0, false);

    private record Basis(long lanes, double dayWidth, boolean summaries) {}

    private record Known(Box from, Box to, List<Spot> path) {}

    Routes(Chart chart, Layout layout) {
        this.chart = chart;
        this.layout = layout;
        links = new LinkIndex(chart.document(), chart.lanes());
    }

    @Override
    public void changed(Delta delta) {
        links.changed(delta);
        known.clear();
    }

    List<Route> inView(List<Figure> figures, Preview preview) {
        Viewport viewport = chart.viewport();
        Basis now = new Basis(
                chart.lanes().version(),
                viewport.scale().dayWidth(),
                chart.showing().isOn(Switch.SUMMARIES));
        Map<Link, Known> before = now.equals(basis) ? new IdentityHashMap<>(known) : Map.of();
        basis = now;
        known.clear();
        Box canvas = viewport.canvas().grown(SIDE_ROOM, REACH);
        List<Route> routes = new ArrayList<>();
        for (Link link : candidates(canvas, figures, preview)) {
            shown(link.getSource(), preview)
                    .ifPresent(source -> shown(link.getTarget(), preview)
                            .filter(target ->
                                    Math.min(source.box().left(), target.box().left()) < canvas.right()
                                            && Math.max(
                                                            source.box().right(),
                                                            target.box().right())
                                                    > canvas.left())
                            .ifPresent(target ->
                                    routes.add(new Route(link, path(link, source, target, before.get(link))))));
        }
        return routes;
    }

    private Set<Link> candidates(Box canvas, List<Figure> figures, Preview preview) {
        Viewport viewport = chart.viewport();
        ElementIndex index = chart.document().index();
        Set<Link> candidates = new LinkedHashSet<>(links.crossing(
                chart.lanes().indexAt(viewport.withinLanes(canvas.top())),
                chart.lanes().indexAt(viewport.withinLanes(canvas.bottom()))));
        // These can be in view although their rows are not.
        for (Figure figure : figures) {
            String id = figure.element().getId();
            if (figure.kind() == Figure.Kind.MEMO || preview.standIns().containsKey(id)) {
                index.find(id, Linkable.class).ifPresent(end -> candidates.addAll(index.links(end)));
            }
        }
        return candidates;
    }

    private Optional<Figure> shown(Linkable end, Preview preview) {
        return Optional.ofNullable(preview.standIns().get(end.getId())).or(() -> layout.figure(end));
    }

    private List<Spot> path(Link link, Figure source, Figure target, @Nullable Known before) {
        Box from = source.box();
        double right = before == null ? 0 : from.left() - before.from().left();
        double down = before == null ? 0 : from.top() - before.from().top();
        List<Spot> path = before != null
                        && before.from().moved(right, down).equals(from)
                        && before.to().moved(right, down).equals(target.box())
                ? before.path().stream()
                        .map(spot -> new Spot(spot.x() + right, spot.y() + down))
                        .toList()
                : LinkRouter.route(
                        link, source, target, LinkRouter.isStraight(link) ? List.of() : obstacles(source, target));
        known.put(link, new Known(from, target.box(), path));
        return path;
    }

    /** Summaries are crossed, as they span all that is under them. So is what overlaps an end. */
    private List<Box> obstacles(Figure source, Figure target) {
        Box from = source.box();
        Box to = target.box();
        Box area = Box.between(
                new Spot(Math.min(from.left(), to.left()), Math.min(from.top(), to.top())),
                new Spot(Math.max(from.right(), to.right()), Math.max(from.bottom(), to.bottom())));
        if (area.height() > FURTHEST) {
            return List.of();
        }
        List<Box> boxes = layout.schedulesIn(area.grown(SIDE_ROOM, 0))
                .filter(figure -> figure.kind() != Figure.Kind.SUMMARY
                        && !figure.element().getId().equals(source.element().getId())
                        && !figure.element().getId().equals(target.element().getId()))
                .map(Figure::box)
                .filter(box -> !box.intersects(from) && !box.intersects(to))
                .limit(MOST_OBSTACLES + 1)
                .toList();
        return boxes.size() > MOST_OBSTACLES ? List.of() : boxes;
    }
}
