package org.planwright.chart.paint;

import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Alignment;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextBlock;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.text.Messages;
import org.planwright.chart.view.RowHeaders;
import org.planwright.chart.view.Switch;
import org.planwright.core.query.Rows;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;

/** Paints the header of a row: its fold mark, number and text, and at its right the day total and other signs. */
record HeaderPainter(Chart chart, Surface surface, Theme theme) {
    /** Signs give way to the text where less than this would be left for it. */
    private static final double LEAST_TEXT = 48;

    void paint(Lane lane) {
        Row row = lane.row();
        RowHeaders headers = chart.headers();
        if (Rows.isParent(row) && (!chart.showing().isOnPaper() || chart.lanes().isFolded(row))) {
            new Glyphs(surface, theme)
                    .chevron(headers.twistie(lane).centre(), chart.lanes().isFolded(row));
        }
        TextLook look = (Rows.isParent(row) ? chart.textLook().bold() : chart.textLook()).with(row.getFont());
        Box line = headers.line(lane);
        Box room = headers.text(lane).across(line.left(), signs(lane, line));
        String number = chart.lanes().number(lane);
        String text = number.isEmpty()
                ? row.getText()
                : Messages.get("table.numbered", number, TextFit.head(row.getText(), TextFit.LONGEST_TEXT));
        Colour ink = theme.ink(look, RowBackground.of(lane, chart, theme).orElse(theme.paper()));
        double margin = lane.isTall() ? Math.max(0, (line.height() - look.face().lineHeight()) / 2) : 0;
        TextBlock.fit(
                        text,
                        room.grown(0, -margin),
                        look.face(),
                        lane.isTall() ? new Alignment(0, 0) : Alignment.LEFT,
                        surface)
                .paint(surface, look.face(), ink);
    }

    /** Returns where the room for the text ends. */
    private double signs(Lane lane, Box line) {
        Row row = lane.row();
        Glyphs glyphs = new Glyphs(surface, theme);
        double right = line.right();
        double y = Math.floor(line.centre().y());
        String total = chart.showing().isOn(Switch.DAY_TOTALS)
                ? chart.cells().dayTotal(row).text()
                : "";
        if (!total.isEmpty()) {
            String text = Messages.get("table.dayTotal", total);
            right -= surface.width(text, Typeface.SMALL) + 6;
            surface.text(text, new Spot(right + 3, y), Typeface.SMALL, theme.quietInk());
        }
        if (row.eIsSet(PlanPackage.Literals.DOCUMENTED__DOCUMENTS) && right - line.left() > LEAST_TEXT) {
            right -= 15;
            glyphs.document(new Box(Math.round(right) + 2, y - 6, 9, 12));
        }
        if (!chart.showing().isOnPaper() && chart.lanes().showsSummary(row) && right - line.left() > LEAST_TEXT) {
            right -= 17;
            glyphs.summary(new Box(Math.round(right) + 2, y - 2, 11, 5), theme.wash(theme.slate(), 0.4));
        }
        return right;
    }
}
