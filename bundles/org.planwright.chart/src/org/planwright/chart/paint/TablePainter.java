package org.planwright.chart.paint;

import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.text.Messages;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;

/** Paints the column titles, the row tree and the cells. */
record TablePainter(Chart chart, Surface surface, Theme theme) {
    void paint() {
        Viewport viewport = chart.viewport();
        Table table = viewport.table();
        List<TableColumn> columns = table.columns().stream()
                .filter(column -> column.right() > 0 && column.left() < table.width())
                .toList();
        for (Lane lane : chart.scene().lanes()) {
            Box strip = viewport.strip(lane);
            RowBackground.of(lane.row(), chart, theme).ifPresent(colour -> surface.fill(strip, colour));
            surface.fill(new Box(0, strip.bottom() - 1, table.width(), 1), theme.grid());
            columns.forEach(column -> cell(lane, column));
        }
        surface.text(
                Messages.get("table.addRow"),
                new Spot(table.textLeft(0) - 15, viewport.spareStrip().centre().y()),
                Typeface.PLAIN,
                theme.link());
        surface.fill(new Box(0, 0, table.width(), Viewport.HEADER), theme.header());
        for (TableColumn column : columns) {
            surface.fill(new Box(column.right() - 1, 0, 1, viewport.bounds().height()), theme.grid());
            title(column);
        }
        surface.clipped(viewport.body(), this::currentCell);
    }

    private void title(TableColumn column) {
        Column shown = column.column();
        Box box = new Box(column.left(), 12, column.width(), Viewport.HEADER - 12).grown(-Table.PADDING, 0);
        if (shown == null) {
            write(Messages.get("table.headers"), box.grown(-6, 0), Typeface.SMALL_BOLD, theme.quietInk(), false);
        } else {
            write(
                    TextFit.shorten(shown.getTitle(), box.width(), Typeface.SMALL_BOLD, surface),
                    box,
                    Typeface.SMALL_BOLD,
                    chart.selection().contains(shown) ? theme.accent() : theme.quietInk(),
                    column.isNumeric());
        }
    }

    private void cell(Lane lane, TableColumn column) {
        Row row = lane.row();
        Box box = chart.viewport()
                .strip(lane)
                .across(column.left(), column.right())
                .grown(-Table.PADDING, 0);
        Column shown = column.column();
        if (shown != null) {
            write(
                    chart.cells().text(row, shown),
                    box,
                    Typeface.PLAIN,
                    shown.getKind() == ColumnKind.TEXT ? theme.ink() : theme.quietInk(),
                    column.isNumeric());
            return;
        }
        Table table = chart.viewport().table();
        boolean parent = Summaries.isParent(row);
        if (parent) {
            twistie(table.twistie(box, lane.depth()).centre(), chart.lanes().isFolded(row));
        }
        write(
                row.getText(),
                box.across(table.textLeft(lane.depth()), box.right()),
                parent ? Typeface.BOLD : Typeface.PLAIN,
                theme.ink(),
                false);
    }

    private void twistie(Spot centre, boolean folded) {
        double x = centre.x();
        double y = centre.y();
        List<Spot> chevron = folded
                ? List.of(new Spot(x - 2, y - 4), new Spot(x + 2, y), new Spot(x - 2, y + 4))
                : List.of(new Spot(x - 4, y - 2), new Spot(x, y + 2), new Spot(x + 4, y - 2));
        surface.line(chevron, new Pen(theme.quietInk(), 1.4, false));
    }

    private void write(String text, Box box, Typeface typeface, Colour colour, boolean flushRight) {
        List<String> lines = TextFit.wrap(text, box.grown(0, -2), typeface, surface);
        double y = box.centre().y() - (lines.size() - 1) * typeface.lineHeight() / 2;
        for (String line : lines) {
            surface.text(
                    line,
                    new Spot(flushRight ? box.right() - surface.width(line, typeface) : box.left(), y),
                    typeface,
                    colour);
            y += typeface.lineHeight();
        }
    }

    private void currentCell() {
        TableColumn column = chart.viewport().table().find(chart.selection().column());
        chart.selection()
                .lead()
                .filter(Row.class::isInstance)
                .flatMap(row -> chart.lanes().of((Row) row))
                .ifPresent(lane -> surface.outline(
                        chart.viewport()
                                .strip(lane)
                                .across(column.left(), column.right() - 1)
                                .grown(-1, -1),
                        3,
                        Pen.thin(theme.accent())));
    }
}
