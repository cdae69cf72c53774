package org.planwright.chart.paint;

import java.util.List;
import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Viewport;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Stroke;

/** The colour behind a row and the lines under it, which run across the table and the chart. */
final class RowBackground {
    private RowBackground() {}

    /** Empty where the paper shows. The row of the lead schedule or memo is marked like a selected one. */
    static Optional<Colour> of(Lane lane, Chart chart, Theme theme) {
        Row row = lane.row();
        Optional<Colour> own =
                own(lane, chart).map(colour -> theme.wash(colour, theme.paper().isDark() ? 0.2 : 0.35));
        boolean marked = chart.selection().contains(row)
                || chart.selection()
                        .lead()
                        .filter(lead -> lead instanceof Item && lead.eContainer() == row)
                        .isPresent();
        return marked
                ? own.map(colour -> colour.towards(theme.accent(), 0.12)).or(() -> Optional.of(theme.selection()))
                : own;
    }

    /** A tall cell has no lane, so its colour runs across those of its children. */
    private static Optional<Colour> own(Lane lane, Chart chart) {
        return Optional.ofNullable(lane.row().getBackground())
                .or(() -> chart.lanes().parentOf(lane).filter(Lane::isTall).flatMap(parent -> own(parent, chart)));
    }

    /** The plan's line under each lane, then the rows' own borders, those of parents last. */
    static void borders(Chart chart, Lines lines) {
        Viewport viewport = chart.viewport();
        List<Lane> lanes = chart.headers().withAncestors(chart.scene().lanes());
        for (Lane lane : lanes) {
            Stroke own =
                    lane.isOpen() ? lane.row().getChildBorder() : lane.row().getBorder();
            if (!lane.isTall()) {
                lines.under(
                        across(chart, lane, viewport.strip(lane)),
                        own == null ? chart.document().plan().getRowLine() : own,
                        lines.theme().grid());
            }
        }
        for (int i = lanes.size() - 1; i >= 0; i--) {
            Lane lane = lanes.get(i);
            Box block = new Box(0, viewport.y(lane.top()), viewport.bounds().width(), lane.blockHeight());
            if (lane.isOpen() && (lane.isTall() || lane.row().getBorder() != null)) {
                lines.under(
                        across(chart, lane, block),
                        lane.row().getBorder(),
                        lines.theme().rule());
            }
        }
    }

    private static Box across(Chart chart, Lane lane, Box box) {
        return box.across(chart.headers().cell(lane).left(), box.right());
    }
}
