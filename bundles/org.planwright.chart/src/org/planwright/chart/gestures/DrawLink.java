package org.planwright.chart.gestures;

import java.util.List;
import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.HitTest;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Spot;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Linkable;

/** Draws a link from one figure to the one on which the drag ends. */
record DrawLink(Chart chart, String sourceId) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return source().flatMap(chart.layout()::figure)
                .map(from -> {
                    Overlay wire = new Overlay.Wire(
                            new Spot(from.box().right(), from.box().centre().y()), pointer.spot());
                    return target(pointer)
                            .map(to -> Preview.of(new Overlay.Target(to.box().grown(3, 3)), wire))
                            .orElse(Preview.of(wire));
                })
                .orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        source().ifPresent(from -> target(pointer)
                .ifPresent(to -> chart.selection()
                        .set(List.of(ItemEdits.link(chart.document(), NewElements.link(from, to.element()))))));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.BOTH;
    }

    private Optional<Linkable> source() {
        return chart.document().index().find(sourceId, Linkable.class);
    }

    boolean isAfterSource(Pointer pointer) {
        return source().flatMap(chart.layout()::figure)
                .filter(from -> pointer.x() > from.box().right())
                .isPresent();
    }

    Optional<Figure> target(Pointer pointer) {
        return new HitTest(chart)
                .figureAt(pointer.spot())
                .filter(figure -> !figure.element().getId().equals(sourceId));
    }
}
