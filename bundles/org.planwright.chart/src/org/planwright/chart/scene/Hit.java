package org.planwright.chart.scene;

import org.jspecify.annotations.Nullable;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.view.HiddenMark;
import org.planwright.chart.view.TableColumn;
import org.planwright.model.Link;

/** What lies under the pointer. */
public sealed interface Hit {
    /** The part of a figure that was hit. */
    enum Part {
        BODY,
        START,
        END,
        CORNER,
        PROGRESS,
        LINK_HANDLE,
        /** A text beside the figure. */
        LABEL
    }

    /** A schedule, its label, a memo or a summary. */
    record OnFigure(Figure figure, Part part) implements Hit {}

    /** The line of a link. */
    record OnLink(Link link) implements Hit {}

    /** Empty canvas. The lane is null below the last one. */
    record OnCanvas(@Nullable Lane lane) implements Hit {}

    /** An end of a selected link. */
    record OnLinkEnd(Link link, boolean atSource) implements Hit {}

    /** A row's header or one of its cells. The control is a tick box, or the button that drops down a picker. */
    record OnCell(Lane lane, TableColumn column, boolean onControl) implements Hit {}

    /** The right border of a tall cell. */
    record OnCellEdge(Lane lane) implements Hit {}

    /** The mark of hidden rows or columns. */
    record OnHidden(HiddenMark mark) implements Hit {}

    /** The mark that folds a row. */
    record OnTwistie(Lane lane) implements Hit {}

    /** The bottom border of a row's header. */
    record OnRowEdge(Lane lane) implements Hit {}

    /** The table below the last row. The offer is the strip that says it adds a row. */
    record BelowRows(boolean onOffer) implements Hit {}

    /** The title of a column. */
    record OnTitle(TableColumn column) implements Hit {}

    /** The right border of a column's title. */
    record OnColumnEdge(TableColumn column) implements Hit {}

    /** The border between the table and the chart. */
    record OnTableEdge() implements Hit {}

    /** The table's scroll bar, or else its line of totals. */
    record OnTableFoot(boolean onBar) implements Hit {}

    /** The load graphs, or their upper border. */
    record OnLoad(boolean onEdge) implements Hit {}

    /** The ruler. */
    record OnRuler() implements Hit {}
}
