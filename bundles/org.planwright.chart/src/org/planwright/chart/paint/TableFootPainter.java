package org.planwright.chart.paint;

import org.planwright.chart.Chart;
import org.planwright.chart.surface.Alignment;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextBlock;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.text.Messages;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.TableFoot;
import org.planwright.core.query.Projects;
import org.planwright.model.Column;

/** Paints what the table has below its rows: how to add one, the totals, and its scroll bar. */
record TableFootPainter(Chart chart, Surface surface, Theme theme) {
    void invitation() {
        if (chart.showing().isOnPaper()) {
            return;
        }
        Box spare = chart.viewport().spareStrip();
        Table table = chart.viewport().table();
        if (chart.showing().isLineOpen()) {
            Box room = spare.across(table.headers().right(), table.width() - 1);
            surface.fill(room, theme.paper());
            TextBlock.fit(
                            Messages.get("table.lineKeys"),
                            room.grown(-Table.PADDING, 0),
                            Typeface.SMALL,
                            Alignment.LEFT,
                            surface)
                    .paint(surface, Typeface.SMALL, theme.quietInk());
        } else {
            surface.text(
                    Messages.get("table.addRow"),
                    new Spot(chart.headers().indent(0) - 15, spare.centre().y()),
                    Typeface.PLAIN,
                    theme.link());
        }
        if (chart.lanes().rowCount() == 0 && Projects.isProject(chart.document().plan())) {
            firstSteps(spare.bottom() + 2 * StepsCard.LINE);
        }
    }

    private void firstSteps(double top) {
        StepsCard card = new StepsCard(Messages.get("table.firstSteps").lines().toList(), surface, theme);
        double width = card.textWidth(Typeface.PLAIN) + 48;
        card.paint(Math.max(4, (chart.viewport().table().width() - width) / 2), top, width);
    }

    void paint() {
        TableFoot foot = chart.viewport().foot();
        if (foot.totals().height() > 0) {
            totals(foot.totals());
        }
        if (foot.bar().height() > 0) {
            band(foot.bar());
            surface.fill(foot.thumb().grown(-2, -3), 3, theme.wash(theme.slate(), 0.45));
        }
    }

    private void band(Box box) {
        surface.fill(box, theme.header());
        surface.fill(new Box(box.left(), box.top(), box.width(), 1), theme.rule());
    }

    private void totals(Box strip) {
        Table table = chart.viewport().table();
        band(strip);
        new Lines(surface, theme).under(strip, null, theme.rule());
        surface.text(
                Messages.get("table.total"),
                new Spot(chart.headers().indent(0), strip.centre().y()),
                chart.textLook().bold().face(),
                theme.ink());
        for (TableColumn place : table.columns()) {
            Column column = place.column();
            if (column != null
                    && place.isSummed()
                    && table.visible(place, strip).width() > 0) {
                Typeface face =
                        chart.textLook().bold().with(column.getCellFont()).face();
                TextBlock text = TextBlock.fit(
                        chart.cells().total(column).text(), place.textRoom(strip), face, Alignment.RIGHT, surface);
                surface.clipped(table.visible(place, strip), () -> text.paint(surface, face, theme.ink()));
            }
        }
    }
}
