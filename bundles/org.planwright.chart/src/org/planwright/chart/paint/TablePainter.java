package org.planwright.chart.paint;

import java.util.List;
import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Alignment;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextBlock;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.core.totals.CellValue;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;

/** Paints the column titles, the row headers and the cells. */
record TablePainter(Chart chart, Surface surface, Theme theme) {

    void paint() {
        Viewport viewport = chart.viewport();
        Table table = viewport.table();
        List<TableColumn> columns = table.columns().stream()
                .filter(column -> table.visible(column, viewport.bounds()).width() > 0)
                .toList();
        chart.headers().withAncestors(chart.scene().lanes()).forEach(lane -> row(lane, columns));
        columns.forEach(column -> edge(column, viewport.body()));
        RowBackground.borders(chart, new Lines(surface, theme));
        TableFootPainter foot = new TableFootPainter(chart, surface, theme);
        foot.invitation();
        Box titles = new Box(0, 0, table.width(), Viewport.HEADER);
        surface.fill(titles, theme.header());
        for (TableColumn column : columns) {
            edge(column, titles);
            within(column, () -> title(column));
        }
        surface.clipped(viewport.body(), () -> {
            currentCells();
            foot.paint();
        });
    }

    /** Clipping is dear, and only the column that is partly under the headers needs it. */
    private void within(TableColumn column, Runnable painting) {
        Box visible = chart.viewport().table().visible(column, chart.viewport().bounds());
        if (visible.left() > column.left()) {
            surface.clipped(visible, painting);
        } else {
            painting.run();
        }
    }

    private void edge(TableColumn column, Box part) {
        Column shown = column.column();
        Table table = chart.viewport().table();
        boolean covering = shown == null && table.scroll() > 0;
        new Lines(surface, theme)
                .after(
                        part.across(column.left(), column.right()),
                        shown == null ? null : shown.getBorder(),
                        covering ? theme.link() : theme.grid());
    }

    private void row(Lane lane, List<TableColumn> columns) {
        Box header = chart.headers().cell(lane);
        if (header.bottom() <= Viewport.HEADER) {
            return;
        }
        Optional<Colour> background = RowBackground.of(lane, chart, theme);
        Box whole = lane.isTall()
                ? header
                : header.across(header.left(), chart.viewport().table().width());
        background.ifPresent(colour -> surface.fill(whole, colour));
        if (!lane.isTall() && chart.viewport().table().isLeading(columns.get(0))) {
            Box number = header.across(columns.get(0).left(), columns.get(0).right());
            surface.fill(number, background.orElse(theme.header()));
            new Lines(surface, theme).under(number, chart.document().plan().getRowLine(), theme.grid());
        }
        surface.clipped(header, () -> new HeaderPainter(chart, surface, theme).paint(lane));
        if (lane.isTall()) {
            new Lines(surface, theme)
                    .after(
                            header.across(header.left(), header.right() - childBorderOverhang(lane)),
                            lane.row().getChildBorder(),
                            theme.rule());
        } else {
            columns.forEach(column -> within(column, () -> cell(lane, column, background.orElse(theme.paper()))));
        }
    }

    /** The children's backgrounds are painted later, and would cover half of a thick line. */
    private static int childBorderOverhang(Lane lane) {
        return lane.row().getChildBorder() == null
                ? 0
                : lane.row().getChildBorder().width() / 2;
    }

    private void title(TableColumn column) {
        Column shown = column.column();
        Box box = new Box(column.left(), 12, column.width(), Viewport.HEADER - 12).grown(-Table.PADDING, 0);
        if (chart.showing().isFiltered(shown)) {
            // Above the title, which would otherwise break in a narrow column.
            new Glyphs(surface, theme).funnel(new Spot(box.right() - 3, box.top() - 2));
        }
        TextLook look = chart.textLook().bold().smaller(1).with(shown == null ? null : shown.getTitleFont());
        Colour ink = shown != null && chart.selection().contains(shown)
                ? theme.accent()
                : look.colour() == null ? theme.quietInk() : theme.ink(look, theme.header());
        TextBlock.fit(
                        shown == null ? Table.headerTitle(chart.document().plan()) : shown.getTitle(),
                        shown == null ? box.grown(-6, 0) : column.textRoom(box),
                        look.face(),
                        alignment(column),
                        surface)
                .paint(surface, look.face(), ink);
    }

    private static Alignment alignment(TableColumn column) {
        return column.is(ColumnKind.TICK) ? Alignment.CENTRE : column.isNumeric() ? Alignment.RIGHT : Alignment.LEFT;
    }

    private void cell(Lane lane, TableColumn column, Colour background) {
        Column shown = column.column();
        if (shown == null) {
            return;
        }
        Box strip = chart.viewport().strip(lane);
        CellValue value = chart.cells().value(lane.row(), shown);
        Glyphs glyphs = new Glyphs(surface, theme);
        if (column.is(ColumnKind.TICK)
                && (value.number() != null || value.text().isEmpty())) {
            glyphs.tickBox(column.control(strip).grown(-1, -1), value.number() != null);
            return;
        }
        boolean sum = Cells.showsSum(lane.row(), shown);
        TextLook look = (sum ? chart.textLook().bold() : chart.textLook()).with(shown.getCellFont());
        if (sum && chart.cells().own(lane.row(), shown).number() != null) {
            // The corner says why the sum is more than the rows under it.
            double left = column.left();
            surface.polygon(
                    List.of(
                            new Spot(left, strip.top()),
                            new Spot(left + 7, strip.top()),
                            new Spot(left, strip.top() + 7)),
                    theme.link());
        }
        Colour ink = ColumnKinds.isTyped(shown.getKind()) || look.colour() != null
                ? theme.ink(look, background)
                : theme.quietInk();
        Box box = column.textRoom(strip);
        Runnable writing = () -> TextBlock.fit(value.text(), box, look.face(), alignment(column), surface)
                .paint(surface, look.face(), ink);
        if (look.face().lineHeight() > box.height()) {
            surface.clipped(box, writing);
        } else {
            writing.run();
        }
        if (chart.offersPicker(lane.row(), column)) {
            surface.fill(column.control(strip), 3, background);
            glyphs.chevron(column.control(strip).centre(), false);
        }
    }

    /** The current cell, and round it the block of cells that is selected. */
    private void currentCells() {
        Viewport viewport = chart.viewport();
        Table table = viewport.table();
        List<Column> block = chart.selectedColumns();
        chart.selection()
                .lead()
                .filter(lead -> lead instanceof Row && !chart.showing().isLineOpen())
                .flatMap(row -> chart.lanes().of((Row) row))
                .ifPresent(lane -> {
                    Box cells = chart.headers().cell(lane);
                    if (!block.isEmpty()) {
                        Box lead = viewport.strip(lane);
                        Box anchor = chart.selection()
                                .anchor()
                                .flatMap(chart.lanes()::of)
                                .map(viewport::strip)
                                .orElse(lead);
                        cells = Box.between(
                                new Spot(table.find(block.get(0)).left(), Math.min(lead.top(), anchor.top())),
                                new Spot(
                                        table.find(block.get(block.size() - 1)).right(),
                                        Math.max(lead.bottom(), anchor.bottom())));
                    }
                    double left = block.isEmpty()
                            ? cells.left()
                            : table.visible(table.find(block.get(0)), cells).left();
                    if (cells.right() <= left) {
                        return;
                    }
                    surface.outline(cells.across(left, cells.right() - 1).grown(-1, -1), 3, Pen.thin(theme.accent()));
                });
    }
}
