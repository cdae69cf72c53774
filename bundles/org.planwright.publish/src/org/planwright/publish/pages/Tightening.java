package org.planwright.publish.pages;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.Placement;
import org.planwright.core.query.Rows;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.LabelPosition;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.publish.text.Messages;

/** Fits the columns and rows of a printed copy to their texts, and gives them back their sizes when it is closed. */
final class Tightening implements AutoCloseable {
    /** No paper holds more rows, so measuring them would be in vain. */
    private static final int MOST_ROWS = 500;

    private static final int WIDEST_NAMES = 340;
    private static final int WIDEST_COLUMN = 170;
    private static final int MOST_LINES = 4;
    private static final int LOWEST_ROW = 24;
    /** What a row needs round its bar for the baseline and the marks. */
    private static final int ROUND_A_BAR = 10;

    private final Chart chart;
    private final List<Lane> lanes;
    private final Deque<Runnable> restoring = new ArrayDeque<>();

    Tightening(Chart chart) {
        this.chart = chart;
        lanes = chart.lanes().count() > MOST_ROWS
                ? List.of()
                : chart.lanes().between(0, chart.lanes().height());
    }

    private void edit(Runnable body) {
        chart.document().editExactly(Messages.get("pages.fitting"), body);
    }

    private void set(int now, int wanted, IntConsumer setter) {
        if (now != wanted) {
            restoring.push(() -> setter.accept(now));
            setter.accept(wanted);
        }
    }

    /** Each becomes as wide as its longest text, up to a width at which texts are broken. */
    void fitColumns() {
        if (lanes.isEmpty()) {
            return;
        }
        chart.viewport().resize(Integer.MAX_VALUE, Viewport.HEADER);
        Plan plan = chart.document().plan();
        double names = lanes.stream()
                .mapToDouble(lane -> chart.headers().textLeft(lane)
                        - chart.viewport().table().headers().left()
                        + width(name(lane), nameFace(lane))
                        + besideName(lane))
                .max()
                .orElseThrow();
        List<Column> columns = columns();
        edit(() -> {
            set(
                    plan.getHeaderWidth(),
                    Limits.clampPixels(
                            Math.min(names, WIDEST_NAMES + chart.lanes().nestedWidth())),
                    plan::setHeaderWidth);
            columns.forEach(column -> set(column.getWidth(), width(column), column::setWidth));
        });
    }

    /** The table names each task, and on a narrow chart the same name beside the bar would lie over the links. */
    void dropRepeatedNames() {
        if (columns().stream().noneMatch(column -> column.getKind() == ColumnKind.SCHEDULE_TEXT)) {
            edit(() -> lanes.stream()
                    .flatMap(lane -> Rows.task(lane.row()).stream())
                    .filter(task -> !task.getTiming().isPoint())
                    .forEach(task -> {
                        String name = task.getText();
                        restoring.push(() -> task.setText(name));
                        task.setText("");
                    }));
        }
    }

    private List<Column> columns() {
        return chart.viewport().table().columns().stream()
                .flatMap(place -> Stream.ofNullable(place.column()))
                .toList();
    }

    private String name(Lane lane) {
        return (chart.lanes().number(lane) + "  " + lane.row().getText()).strip();
    }

    private Typeface nameFace(Lane lane) {
        return (Rows.isParent(lane.row()) ? chart.textLook().bold() : chart.textLook())
                .with(lane.row().getFont())
                .face();
    }

    /** The padding, the day total and the sign of documents. */
    private double besideName(Lane lane) {
        return Table.PADDING
                + (chart.showing().isOn(Switch.DAY_TOTALS) ? 48 : 0)
                + (lane.row().getDocuments().isEmpty() ? 0 : 15);
    }

    private Typeface cellFace(Column column) {
        return chart.textLook().with(column.getCellFont()).face();
    }

    private double width(String text, Typeface face) {
        return text.lines()
                .limit(MOST_LINES)
                .mapToDouble(line -> chart.measure().width(TextFit.oneLine(line), face))
                .max()
                .orElse(0);
    }

    private int width(Column column) {
        double title = width(
                column.getTitle(),
                chart.textLook().bold().smaller(1).with(column.getTitleFont()).face());
        double widest = lanes.stream()
                .mapToDouble(lane -> width(chart.cells().text(lane.row(), column), cellFace(column)))
                .reduce(title, Math::max);
        // A total is bold, and can have more digits than any cell.
        double total = chart.viewport().table().find(column).isSummed() ? width("00,", cellFace(column)) : 0;
        return Limits.clampPixels(Math.min(WIDEST_COLUMN, Math.ceil(widest + total) + 2 * Table.PADDING + 1));
    }

    /** Lowers the rows no further than the room demands. One whose texts are broken gets the height for them. */
    void fitRows(double room) {
        List<Column> columns = columns();
        int[] least =
                lanes.stream().mapToInt(lane -> leastHeight(lane, columns)).toArray();
        int most = lanes.stream().mapToInt(Lane::height).max().orElse(0);
        while (most > LOWEST_ROW && IntStream.of(heights(least, most)).sum() > room) {
            most--;
        }
        int[] heights = heights(least, most);
        edit(() -> IntStream.range(0, heights.length)
                .forEach(i -> resize(lanes.get(i).row(), heights[i])));
    }

    private int[] heights(int[] least, int most) {
        return IntStream.range(0, least.length)
                .map(i -> Math.max(least[i], Math.min(most, lanes.get(i).height())))
                .toArray();
    }

    private void resize(Row row, int height) {
        if (height < row.getHeight()) {
            row.getSchedules()
                    .forEach(bar -> set(
                            bar.getBarHeight(), Math.min(bar.getBarHeight(), height - ROUND_A_BAR), bar::setBarHeight));
        }
        set(row.getHeight(), height, row::setHeight);
    }

    private int leastHeight(Lane lane, List<Column> columns) {
        double names =
                chart.viewport().table().headers().right() - chart.headers().textLeft(lane) - besideName(lane);
        double texts = columns.stream()
                .mapToDouble(column -> height(
                        chart.cells().text(lane.row(), column),
                        column.getWidth() - 2 * Table.PADDING,
                        cellFace(column)))
                .reduce(height(name(lane), names + 1, nameFace(lane)), Math::max);
        return Limits.clampPixels(
                Math.max(texts, isPlain(lane.row()) ? Math.min(LOWEST_ROW, lane.height()) : lane.height()));
    }

    private double height(String text, double width, Typeface face) {
        return TextFit.lines(text, width, MOST_LINES, face, chart.measure()).size() * face.lineHeight() + 2;
    }

    /** Any other has been arranged for its height. */
    private static boolean isPlain(Row row) {
        return row.getMemos().isEmpty()
                && row.getSchedules().stream()
                        .allMatch(bar -> Placement.offsetOf(bar) < 0
                                && bar.getLabelPosition() != LabelPosition.ABOVE
                                && bar.getLabelPosition() != LabelPosition.BELOW);
    }

    @Override
    public void close() {
        if (!restoring.isEmpty()) {
            edit(() -> restoring.forEach(Runnable::run));
            restoring.clear();
        }
    }
}
