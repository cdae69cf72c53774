package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.view.TableColumn;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.model.Column;

/** Drags the right border of a column or of the row headers. */
record ResizeColumn(Chart chart, TableColumn grabbed) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return Preview.of(Tags.upright(chart, grabbed.left() + width(pointer)));
    }

    @Override
    public void finish(Pointer pointer) {
        Column column = grabbed.column();
        if (column == null) {
            ColumnEdits.resizeHeaders(chart.document(), width(pointer));
        } else {
            chart.document()
                    .index()
                    .find(column.getId(), Column.class)
                    .ifPresent(found -> ColumnEdits.resize(chart.document(), found, width(pointer)));
        }
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.NONE;
    }

    private int width(Pointer pointer) {
        return Limits.clampPixels(pointer.x() - grabbed.left());
    }
}
