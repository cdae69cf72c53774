package org.planwright.status.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.sheets.Look;
import org.planwright.sheets.Sheet;

/** A status report laid out: key figures at the top, and under them the lists and the curve in one or two columns. */
public final class StatusSheet implements Sheet {
    static final double LINE = 23;
    /** A list's title and the titles of its columns. */
    static final double HEAD = 52;

    private static final double MARGIN = 18;
    private static final double GAP = 28;
    private static final double TILE = 86;
    private static final double CURVE = 190;
    private static final double TWO_COLUMNS = 1000;
    private static final double FOUR_TILES = 860;
    private static final int LINES_ON_SCREEN = 200;

    private final StatusReport report;
    private final List<Box> tiles = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();
    private Box curve = new Box(0, 0, 0, 0);
    private double height;

    private record Placed(StatusList list, Box box) {}

    /** @param pageHeight infinite where it can scroll */
    private StatusSheet(StatusReport report, double width, double pageHeight) {
        this.report = report;
        Box all = new Box(MARGIN, MARGIN, Math.max(1, width - 2 * MARGIN), 0);
        int across = width < FOUR_TILES ? 2 : 4;
        double tileWidth = (all.width() - (across - 1) * MARGIN) / across;
        for (int i = 0; i < report.figures.size(); i++) {
            tiles.add(new Box(
                    MARGIN + i % across * (tileWidth + MARGIN),
                    MARGIN + i / across * (TILE + MARGIN),
                    tileWidth,
                    TILE));
        }
        double top = tiles.get(tiles.size() - 1).bottom() + MARGIN / 2;
        Box body = new Box(MARGIN, top, all.width(), pageHeight - top - MARGIN);
        if (width < TWO_COLUMNS) {
            fill(body, report.lists, true);
        } else {
            double half = (body.width() - GAP) / 2;
            fill(body.across(body.left(), body.left() + half), report.lists.subList(0, 2), true);
            fill(body.across(body.right() - half, body.right()), report.lists.subList(2, 4), false);
        }
        height = report.isEmpty() && Double.isInfinite(pageHeight) ? 0 : Math.min(pageHeight, height + MARGIN);
    }

    public static StatusSheet onScreen(StatusReport report, double width) {
        return new StatusSheet(report, width, Double.POSITIVE_INFINITY);
    }

    /** Lists are cut to fit, and say by how much. */
    static StatusSheet onPaper(StatusReport report, Box room) {
        return new StatusSheet(report, room.width(), room.height());
    }

    /** The lists share the lines that there is room for. What a short one does not need goes to the others. */
    private void fill(Box column, List<StatusList> lists, boolean withCurve) {
        double room = (column.height() - (withCurve ? CURVE : 0) - lists.size() * (HEAD + MARGIN / 2)) / LINE;
        int most = LINES_ON_SCREEN;
        while (most > 1 && linesOf(lists, most) > room) {
            most--;
        }
        double top = column.top();
        for (StatusList whole : lists) {
            StatusList list = whole.within(most);
            placed.add(new Placed(list, new Box(column.left(), top, column.width(), HEAD + list.height() * LINE)));
            top = placed.get(placed.size() - 1).box().bottom() + MARGIN / 2;
        }
        if (withCurve) {
            // On paper it takes what the lists leave.
            double left = Double.isInfinite(column.height()) ? 0 : column.bottom() - top;
            curve = new Box(column.left(), top, column.width(), Math.max(CURVE, Math.min(2 * CURVE, left)));
            top = curve.bottom();
        }
        height = Math.max(height, top);
    }

    private static int linesOf(List<StatusList> lists, int most) {
        return lists.stream().mapToInt(list -> Math.min(most, list.height())).sum();
    }

    /** The id of the task or the phase whose line is there. */
    public Optional<String> idAt(Spot spot) {
        return placed.stream()
                .filter(each -> each.box().contains(spot))
                .findFirst()
                .flatMap(each -> {
                    int index = (int) Math.floor((spot.y() - each.box().top() - HEAD) / LINE);
                    return index >= 0 && index < each.list().lines().size()
                            ? Optional.of(each.list().lines().get(index).id())
                            : Optional.empty();
                });
    }

    @Override
    public double header() {
        return 0;
    }

    @Override
    public List<Double> edges() {
        return List.of(0.0, height);
    }

    @Override
    public void paintHeader(Surface surface, Look look) {
        // The key figures scroll with the rest.
    }

    @Override
    public void paintLines(Surface surface, Look look, double top, double bottom) {
        StatusPainter painter = new StatusPainter(report, surface, look.theme());
        for (int i = 0; i < tiles.size(); i++) {
            painter.figure(report.figures.get(i), tiles.get(i));
        }
        placed.forEach(each -> painter.list(each.list(), each.box(), top, bottom));
        painter.curve(curve);
    }
}
