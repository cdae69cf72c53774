package org.planwright.team.boards;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.model.Row;
import org.planwright.sheets.Look;
import org.planwright.sheets.Sheet;

/**
 * Bookings, laid out.
 *
 * @param gutter the width of the names or the hours at the left
 * @param edges those of the lines; in a time grid, which is one line, those of the hours
 */
public record Board(BoardView view, double width, double gutter, List<Line> lines, List<Double> edges)
        implements Sheet {
    /**
     * A member, a group, a day or a week.
     *
     * @param row empty where the line is none of the first two
     * @param caption of a line that names another plan
     */
    public record Line(Box box, Optional<Row> row, String caption, List<Track> tracks, List<Block> blocks) {}

    @Override
    public double header() {
        return view.kind() == BoardKind.WEEK || view.kind().isGrid() ? 44 : 32;
    }

    public Stream<Track> tracks() {
        return lines.stream().flatMap(line -> line.tracks().stream());
    }

    public Stream<Block> blocks() {
        return lines.stream().flatMap(line -> line.blocks().stream());
    }

    List<Line> between(double top, double bottom) {
        return lines.isEmpty() || view.kind().isGrid() ? lines : lines.subList(lineAt(top), lineAt(bottom) + 1);
    }

    private Stream<Line> at(Spot spot) {
        return between(spot.y(), spot.y()).stream().filter(line -> line.box().contains(spot));
    }

    public Optional<Track> trackAt(Spot spot) {
        return at(spot).flatMap(line -> line.tracks().stream())
                .filter(track -> track.box().contains(spot))
                .findFirst();
    }

    public Optional<Block> blockAt(Spot spot) {
        return at(spot).flatMap(line -> line.blocks().stream())
                .filter(block -> block.box().contains(spot))
                .findFirst();
    }

    /** The member or the group whose name is there. */
    public Optional<Row> rowAt(Spot spot) {
        return at(spot).filter(line -> spot.x() < gutter)
                .flatMap(line -> line.row().stream())
                .findFirst();
    }

    /** The nearest booking in a direction, which is one of -1, 0 and 1 each way. */
    public Optional<Block> neighbour(Block from, int right, int down) {
        Spot start = new Spot(from.box().left(), from.box().top());
        return blocks().filter(block -> !block.track().foreign()
                        && (block.box().left() - start.x()) * right
                                        + (block.box().top() - start.y()) * down
                                > 0)
                .min(Comparator.comparingDouble(
                        block -> Math.abs(block.box().left() - start.x()) * (right == 0 ? 1 : 0.1)
                                + Math.abs(block.box().top() - start.y()) * (down == 0 ? 10 : 3)));
    }

    @Override
    public void paintLines(Surface surface, Look look, double top, double bottom) {
        new BoardPainter(this, surface, look).paint(between(top, bottom));
    }

    @Override
    public void paintHeader(Surface surface, Look look) {
        new BoardHeader(this, surface, look).paint();
    }
}
