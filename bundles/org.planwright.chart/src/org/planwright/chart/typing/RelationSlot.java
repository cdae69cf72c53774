package org.planwright.chart.typing;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.core.edit.Predecessors;
import org.planwright.core.totals.PredecessorText;
import org.planwright.model.Link;

/** The type and the lag of a link, such as {@code SS+2d}. */
public record RelationSlot(String linkId) implements TextSlot {
    @Override
    public Optional<Box> box(Chart chart) {
        Box room = chart.viewport().canvas().grown(-44, -14);
        return chart.scene().routes().stream()
                .filter(route -> route.link().getId().equals(linkId))
                .findFirst()
                .map(route -> Box.around(room.nearest(route.middle()), 12).grown(30, 0));
    }

    @Override
    public String text(Chart chart) {
        return chart.document()
                .index()
                .find(linkId, Link.class)
                .map(PredecessorText::relation)
                .orElse("");
    }

    @Override
    public void commit(Chart chart, String text) {
        Predecessors.setRelation(
                chart.document(), (Link) chart.document().index().require(linkId), text);
    }
}
