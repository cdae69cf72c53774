package org.planwright.chart.scene;

import java.util.List;
import java.util.Optional;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.core.totals.Summaries;

/**
 * Finds what lies under a position. Small things win over large ones, and what is painted later over what is under it.
 */
public final class HitTest {
    private static final double EDGE = 4;
    private static final double HANDLE = 6;
    private static final double OFFER_WIDTH = 120;

    private final Viewport viewport;
    private final Scene scene;
    private final List<Figure> withHandles;

    public HitTest(Viewport viewport, Scene scene, List<Figure> withHandles) {
        this.viewport = viewport;
        this.scene = scene;
        this.withHandles = withHandles;
    }

    public Hit at(Spot spot) {
        if (spot.y() < Viewport.HEADER) {
            return inHeader(spot);
        }
        if (spot.x() < viewport.table().width()) {
            return viewport.laneAt(spot.y())
                    .map(lane -> inTable(lane, spot))
                    .orElseGet(() -> new Hit.BelowRows(
                            viewport.spareStrip().across(0, OFFER_WIDTH).contains(spot)));
        }
        return onHandle(spot)
                .or(() -> onFigure(spot, 0))
                .or(() -> onFigure(spot, EDGE))
                .or(() -> onLink(spot))
                .or(() -> onLabel(spot))
                .orElseGet(() -> new Hit.OnCanvas(viewport.laneAt(spot.y()).orElse(null)));
    }

    private Hit inHeader(Spot spot) {
        Table table = viewport.table();
        for (TableColumn column : table.columns()) {
            if (column.left() < table.width() && Math.abs(spot.x() - Math.min(column.right(), table.width())) <= EDGE) {
                return new Hit.OnColumnEdge(column);
            }
        }
        return spot.x() < table.width() ? new Hit.OnTitle(table.at(spot.x())) : new Hit.OnRuler();
    }

    private Hit inTable(Lane lane, Spot spot) {
        Box strip = viewport.strip(lane);
        if (spot.y() >= strip.bottom() - EDGE + 1) {
            return new Hit.OnRowEdge(lane);
        }
        if (Summaries.isParent(lane.row())
                && viewport.table().twistie(strip, lane.depth()).contains(spot)) {
            return new Hit.OnTwistie(lane);
        }
        return new Hit.OnCell(lane, viewport.table().at(spot.x()));
    }

    private Optional<Hit> onHandle(Spot spot) {
        for (Figure figure : withHandles) {
            if (spot.distanceTo(figure.linkHandle()) <= HANDLE + 1) {
                return Optional.of(new Hit.OnFigure(figure, Hit.Part.LINK_HANDLE));
            }
            if (figure.kind() == Figure.Kind.BAR
                    && spot.y() >= figure.box().bottom() - 1
                    && spot.distanceTo(figure.progressHandle()) <= HANDLE) {
                return Optional.of(new Hit.OnFigure(figure, Hit.Part.PROGRESS));
            }
        }
        return Optional.empty();
    }

    private Optional<Hit> onFigure(Spot spot, double tolerance) {
        for (int i = scene.figures().size() - 1; i >= 0; i--) {
            Figure figure = scene.figures().get(i);
            if (figure.box()
                    .grown(tolerance, figure.kind() == Figure.Kind.SUMMARY ? tolerance : 0)
                    .contains(spot)) {
                return Optional.of(new Hit.OnFigure(figure, part(figure, spot)));
            }
        }
        return Optional.empty();
    }

    /** The ends of a narrow bar lie outside it, so that it can still be moved. */
    private static Hit.Part part(Figure figure, Spot spot) {
        Box box = figure.box();
        if (figure.kind() == Figure.Kind.MEMO) {
            return spot.x() > box.right() - 2 * HANDLE && spot.y() > box.bottom() - 2 * HANDLE
                    ? Hit.Part.CORNER
                    : Hit.Part.BODY;
        }
        double end = box.width() < 3 * EDGE ? 0 : EDGE;
        if (figure.kind() != Figure.Kind.BAR || box.grown(-end, 0).contains(spot)) {
            return Hit.Part.BODY;
        }
        return spot.x() < box.centre().x() ? Hit.Part.START : Hit.Part.END;
    }

    private Optional<Hit> onLink(Spot spot) {
        return scene.routes().stream()
                .filter(route -> route.passes(spot, EDGE - 1))
                .findFirst()
                .map(route -> new Hit.OnLink(route.link()));
    }

    private Optional<Hit> onLabel(Spot spot) {
        return scene.labels().stream()
                .filter(label -> label.box().contains(spot))
                .findFirst()
                .map(label -> new Hit.OnFigure(label.figure(), Hit.Part.BODY));
    }
}
