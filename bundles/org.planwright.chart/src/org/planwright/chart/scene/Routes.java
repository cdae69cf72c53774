package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.lanes.LinkIndex;
import org.planwright.chart.lanes.ScheduleIndex;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.ChartContext;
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

    private final ChartContext chart;
    private final Layout layout;
    private final LinkIndex links;
    private Map<Link, Known> known = new IdentityHashMap<>();
    /** By the id of their source, for one frame. Only a path that is not known asks for one. */
    private final Map<String, OptionalDouble> trunks = new HashMap<>();

    private Basis basis = new Basis(-1, 0, false);

    private record Basis(long lanes, double dayWidth, boolean summaries) {}

    private record Known(Box from, Box to, List<Spot> path) {}

    Routes(ChartContext chart, Layout layout) {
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
        Map<Link, Known> before = now.equals(basis) ? known : Map.of();
        basis = now;
        trunks.clear();
        known = new IdentityHashMap<>(known.size());
        Box canvas = viewport.canvas().grown(SIDE_ROOM, REACH);
        List<Route> routes = new ArrayList<>();
        for (Link link : candidates(canvas, figures, preview)) {
            Figure source = shown(link.getSource(), preview);
            Figure target = shown(link.getTarget(), preview);
            if (source != null
                    && target != null
                    && Math.min(source.box().left(), target.box().left()) < canvas.right()
                    && Math.max(source.box().right(), target.box().right()) > canvas.left()) {
                routes.add(new Route(link, path(link, source, target, before.get(link))));
            }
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

    private @Nullable Figure shown(Linkable end, Preview preview) {
        Figure standIn =
                preview.standIns().isEmpty() ? null : preview.standIns().get(end.getId());
        return standIn == null ? layout.figure(end).orElse(null) : standIn;
    }

    private static boolean isMoved(Box before, Box now, double right, double down) {
        return before.left() + right == now.left()
                && before.top() + down == now.top()
                && before.width() == now.width()
                && before.height() == now.height();
    }

    private static List<Spot> moved(List<Spot> path, double right, double down) {
        Spot[] spots = new Spot[path.size()];
        for (int i = 0; i < spots.length; i++) {
            spots[i] = new Spot(path.get(i).x() + right, path.get(i).y() + down);
        }
        return List.of(spots);
    }

    private List<Spot> path(Link link, Figure source, Figure target, @Nullable Known before) {
        Box from = source.box();
        double right = before == null ? 0 : from.left() - before.from().left();
        double down = before == null ? 0 : from.top() - before.from().top();
        List<Spot> path = before != null
                        && isMoved(before.from(), from, right, down)
                        && isMoved(before.to(), target.box(), right, down)
                ? moved(before.path(), right, down)
                : route(link, source, target);
        known.put(link, new Known(from, target.box(), path));
        return path;
    }

    private List<Spot> route(Link link, Figure source, Figure target) {
        List<Box> obstacles = LinkRouter.isStraight(link) ? List.of() : obstacles(source, target);
        OptionalDouble trunk = LinkRouter.canShare(link)
                ? trunks.computeIfAbsent(link.getSource().getId(), id -> trunk(link.getSource(), source.box()))
                : OptionalDouble.empty();
        List<Spot> branch = trunk.isPresent()
                ? LinkRouter.branch(source.box(), target.box(), trunk.getAsDouble(), obstacles)
                : List.of();
        return branch.isEmpty() ? LinkRouter.route(link, source, target, obstacles) : branch;
    }

    private OptionalDouble trunk(Linkable source, Box from) {
        List<Link> leaving = chart.document().index().links(source).stream()
                .filter(link -> link.getSource() == source && LinkRouter.canShare(link))
                .toList();
        return leaving.size() < 2
                ? OptionalDouble.empty()
                : LinkRouter.trunk(
                        from,
                        leaving.stream()
                                .flatMap(link -> layout.figure(link.getTarget()).stream())
                                .map(Figure::box));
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
        List<Box> boxes = layout.schedulesIn(area.grown(SIDE_ROOM, 0), ScheduleIndex.Grain.NONE)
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
