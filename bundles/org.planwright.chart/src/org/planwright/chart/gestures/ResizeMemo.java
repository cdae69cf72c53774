package org.planwright.chart.gestures;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.model.Memo;

/** Drags the corner of a memo. */
record ResizeMemo(Chart chart, String id) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return resized(pointer).map(Preview::replacing).orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        resized(pointer)
                .ifPresent(figure -> ItemEdits.resize(
                        chart.document(),
                        (Memo) figure.element(),
                        (int) figure.box().width(),
                        (int) figure.box().height()));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.SIDEWAYS;
    }

    private Optional<Figure> resized(Pointer pointer) {
        return chart.document()
                .index()
                .find(id, Memo.class)
                .flatMap(chart.layout()::figure)
                .map(figure -> {
                    Box box = figure.box();
                    return new Figure(
                            figure.kind(),
                            figure.element(),
                            new Box(
                                    box.left(),
                                    box.top(),
                                    Limits.clampPixels(pointer.x() - box.left()),
                                    Limits.clampPixels(pointer.y() - box.top())));
                });
    }
}
