package org.planwright.chart.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;

/**
 * One column of the table beside the chart, as placed in the view.
 *
 * @param column null for the row headers
 * @param hiddenAfter the hidden columns between it and the next
 */
public record TableColumn(@Nullable Column column, double left, double width, List<Column> hiddenAfter) {
    public double right() {
        return left + width;
    }

    public boolean isNumeric() {
        Column shown = column;
        return shown != null && ColumnType.of(shown).isNumeric();
    }

    /** The room for a text, which may come nearer to the edge that it is not aligned to. */
    public Box textRoom(Box strip) {
        double far = is(ColumnKind.TICK) ? Table.PADDING : 2;
        return isNumeric()
                ? strip.across(left + far, right() - Table.PADDING)
                : strip.across(left + Table.PADDING, right() - far);
    }

    public boolean isSummed() {
        Column shown = column;
        return shown != null && Cells.isSummed(shown);
    }

    public boolean is(ColumnKind kind) {
        Column shown = column;
        return shown != null && shown.getKind() == kind;
    }

    /** Whether its values can be picked from a list or a calendar. */
    public boolean hasPicker() {
        Column shown = column;
        return shown != null
                && (shown.getKind() == ColumnKind.CHOICE
                        || ColumnKinds.isDate(shown.getKind()) && !ColumnKinds.isTotal(shown.getKind()));
    }

    /** Where the tick box or the button of the picker is, in the given lane. */
    public Box control(Box strip) {
        return Box.around(
                new Spot(
                        is(ColumnKind.TICK) ? Math.floor(left + width / 2) : right() - 11,
                        Math.floor(strip.centre().y())),
                8);
    }
}
