package org.planwright.chart.view;

import org.jspecify.annotations.Nullable;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;

/**
 * One column of the table beside the chart, as placed in the view.
 *
 * @param column null for the row headers
 */
public record TableColumn(@Nullable Column column, double left, double width) {
    public double right() {
        return left + width;
    }

    public boolean isNumeric() {
        Column shown = column;
        return shown != null && (shown.getKind() == ColumnKind.DAYS || shown.getKind() == ColumnKind.PROGRESS);
    }
}
