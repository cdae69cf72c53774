package org.planwright.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.RowHeaders;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.core.query.Rows;
import org.planwright.model.ColumnKind;

/**
 * Finds what lies under a position. Small things win over large ones, and what is painted later over what is under it.
 */
public record HitTest(Chart chart) {
    private static final double EDGE = 4;
    private static final double HANDLE = 6;
    private static final double OFFER_WIDTH = 120;

    public Hit at(Spot spot) {
        Viewport viewport = chart.viewport();
        Optional<Hit> mark = chart.hiddenMarks().stream()
                .filter(each -> each.box().grown(1, 1).contains(spot))
                .findFirst()
                .map(Hit.OnHidden::new);
        Box load = viewport.loadStrip();
        if (load.height() > 0 && spot.y() >= load.top() - 1) {
            return new Hit.OnLoad(spot.y() <= load.top() + EDGE);
        } else if (mark.isPresent()) {
            return mark.get();
        } else if (spot.y() < Viewport.HEADER) {
            return inHeader(spot);
        } else if (viewport.foot().bar().contains(spot)
                || viewport.foot().totals().contains(spot)) {
            return new Hit.OnTableFoot(viewport.foot().bar().contains(spot));
        } else if (isOnTableEdge(spot)) {
            return new Hit.OnTableEdge();
        } else if (spot.x() < viewport.table().width()) {
            return viewport.laneAt(spot.y())
                    .map(lane -> inTable(lane, spot))
                    .orElseGet(() -> new Hit.BelowRows(
                            viewport.spareStrip().across(0, OFFER_WIDTH).contains(spot)));
        }
        return onLinkEnd(spot)
                .or(() -> onHandle(spot))
                .or(() -> onFigure(spot, 0))
                .or(() -> onFigure(spot, EDGE))
                .or(() -> onLink(spot))
                .or(() -> onLabel(spot))
                .orElseGet(() -> new Hit.OnCanvas(viewport.laneAt(spot.y()).orElse(null)));
    }

    /** The figure at a position, whatever handles lie over it. */
    public Optional<Figure> figureAt(Spot spot) {
        return onFigure(spot, 0)
                .or(() -> onFigure(spot, EDGE))
                .or(() -> onLabel(spot))
                .map(hit -> ((Hit.OnFigure) hit).figure());
    }

    /** Without columns, the border is that of the row headers. */
    private boolean isOnTableEdge(Spot spot) {
        Table table = chart.viewport().table();
        return (table.scrolls() || table.columns().size() > 1)
                && spot.x() < table.width()
                && spot.x() >= table.width() - EDGE;
    }

    private Hit inHeader(Spot spot) {
        Table table = chart.viewport().table();
        if (table.scrolls()
                && Math.abs(spot.x() - table.width()) <= EDGE
                && table.scroll() < table.whole() - table.width()) {
            return new Hit.OnTableEdge();
        }
        for (TableColumn column : table.columns()) {
            if (table.showsEdge(column) && Math.abs(spot.x() - column.right()) <= EDGE) {
                return new Hit.OnColumnEdge(column);
            }
        }
        return spot.x() < table.width() ? new Hit.OnTitle(table.at(spot.x())) : new Hit.OnRuler();
    }

    private Hit inTable(Lane beside, Spot spot) {
        Table table = chart.viewport().table();
        if (table.isLeading(table.at(spot.x()))) {
            // A number stands for its whole row, as in a spreadsheet.
            return new Hit.OnCell(beside, table.headers(), false);
        }
        RowHeaders headers = chart.headers();
        Lane edged = headers.at(beside, spot.x() - EDGE + 1);
        if (Math.abs(spot.x() - headers.cell(edged).right()) < EDGE - 1) {
            return edged.isTall() ? new Hit.OnCellEdge(edged) : new Hit.OnColumnEdge(table.headers());
        }
        Lane lane = headers.at(beside, spot.x());
        Box strip = chart.viewport().strip(lane);
        if (!lane.isTall() && spot.y() >= strip.bottom() - EDGE + 1) {
            return new Hit.OnRowEdge(lane);
        } else if (Rows.isParent(lane.row()) && headers.twistie(lane).contains(spot)) {
            return new Hit.OnTwistie(lane);
        }
        TableColumn column = table.at(spot.x());
        return new Hit.OnCell(
                lane,
                column,
                (column.is(ColumnKind.TICK) || chart.offersPicker(lane.row(), column))
                        && column.control(strip).contains(spot));
    }

    private Optional<Hit> onLinkEnd(Spot spot) {
        return chart.scene().routes().stream()
                .filter(route -> chart.selection().contains(route.link()))
                .flatMap(route -> Stream.of(false, true)
                        .filter(atSource -> spot.distanceTo(route.end(atSource)) <= HANDLE)
                        .<Hit>map(atSource -> new Hit.OnLinkEnd(route.link(), atSource)))
                .findFirst();
    }

    private Optional<Hit> onHandle(Spot spot) {
        for (Figure figure : chart.withHandles()) {
            if (spot.distanceTo(figure.linkHandle()) <= HANDLE + 1) {
                return Optional.of(new Hit.OnFigure(figure, Hit.Part.LINK_HANDLE));
            }
            if (figure.isSpan()
                    && spot.y() >= figure.box().bottom() - 1
                    && spot.distanceTo(figure.progressHandle()) <= HANDLE) {
                return Optional.of(new Hit.OnFigure(figure, Hit.Part.PROGRESS));
            }
        }
        return Optional.empty();
    }

    private Optional<Hit> onFigure(Spot spot, double tolerance) {
        List<Figure> figures = chart.scene().figures();
        for (int i = figures.size() - 1; i >= 0; i--) {
            Figure figure = figures.get(i);
            if (figure.box()
                    .grown(tolerance, figure.box().height() < 3 * EDGE ? tolerance : 0)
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
        if (!figure.isSpan() || box.grown(-end, EDGE).contains(spot)) {
            return Hit.Part.BODY;
        }
        return spot.x() < box.centre().x() ? Hit.Part.START : Hit.Part.END;
    }

    private Optional<Hit> onLink(Spot spot) {
        return chart.scene().routes().stream()
                .filter(route -> route.passes(spot, EDGE - 1))
                .findFirst()
                .map(route -> new Hit.OnLink(route.link()));
    }

    private Optional<Hit> onLabel(Spot spot) {
        return chart.scene().labels().stream()
                .filter(label -> label.box().contains(spot))
                .findFirst()
                .map(label -> new Hit.OnFigure(label.figure(), Hit.Part.LABEL));
    }
}
