package org.planwright.chart.gestures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.typing.NewRowSlot;
import org.planwright.chart.view.TableColumn;
import org.planwright.core.query.Projects;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Row;

/**
 * Tab and Enter in the table of a project plan. A line that is typed across goes on in the next name, and a column that
 * is typed down goes on down.
 */
public final class LineTyping {
    private final Chart chart;
    private final Prompts prompts;
    /** The row that was just made, for as long as it is the current one. */
    private String madeId = "";
    /** Whether Tab has ended a text in this line. */
    private boolean across;
    /** Whether it was one of these keys that led to the current cell. */
    private boolean underWay;

    private boolean moving;

    public LineTyping(Chart chart, Prompts prompts) {
        this.chart = chart;
        this.prompts = prompts;
        chart.onSelectionChange(() -> {
            across &= moving;
            underWay = moving;
            madeId = chart.selection()
                    .lead()
                    .map(Element::getId)
                    .filter(madeId::equals)
                    .orElse("");
        });
    }

    /** False in a drawn chart, and where no row is current. */
    public boolean applies() {
        return Projects.isProject(chart.document().plan()) && current().isPresent();
    }

    /** Whether Enter belongs to the table although no field is open. */
    public boolean takesEnter() {
        return applies() && (underWay || chart.selection().column() != null);
    }

    /** Says that the current row has just got its first name. */
    public void named() {
        madeId = chart.selection().lead().map(Element::getId).orElse("");
    }

    /** To the next cell that is usually typed, or the one before. After the last it ends the line. */
    public void tab(int direction, boolean afterText) {
        current().ifPresent(lane -> {
            across |= afterText;
            Optional<TableColumn> next = lane.isTall()
                    ? Optional.empty()
                    : stop(chart.viewport().table().indexOf(chart.selection().column()), direction);
            if (next.isPresent()) {
                select(lane, next.get().column());
            } else if (direction > 0) {
                nextLine(lane);
            } else if (lane.index() > 0) {
                select(
                        chart.lanes().get(lane.index() - 1),
                        stop(chart.viewport().table().columns().size(), -1)
                                .map(TableColumn::column)
                                .orElse(null));
            }
        });
    }

    private Optional<TableColumn> stop(int from, int direction) {
        List<TableColumn> columns = chart.viewport().table().columns();
        // An automatic plan works the dates out. Whoever has gone to one of them wants the other too.
        boolean dates = !chart.document().plan().isAutomatic()
                || isDate(chart.viewport().table().find(chart.selection().column()));
        return IntStream.iterate(from + direction, i -> i >= 0 && i < columns.size(), i -> i + direction)
                .mapToObj(columns::get)
                .filter(place -> !isWorkedOut(place) && (dates || !isDate(place)))
                .findFirst();
    }

    private static boolean isDate(TableColumn place) {
        return place.is(ColumnKind.START) || place.is(ColumnKind.END);
    }

    private static boolean isWorkedOut(TableColumn place) {
        Column column = place.column();
        return column != null && ColumnKinds.isTotal(column.getKind());
    }

    public void enter() {
        Column column = chart.selection().column();
        current().ifPresent(lane -> {
            if (column == null || across || isMade(lane)) {
                nextLine(lane);
            } else {
                down(lane, column);
            }
        });
    }

    /** Phases are passed over where their cells are worked out. */
    private void down(Lane from, Column column) {
        IntStream.range(from.index() + 1, chart.lanes().count())
                .mapToObj(chart.lanes()::get)
                .filter(lane -> !lane.isTall()
                        && (ColumnKinds.isTotal(column.getKind())
                                || Cells.isEditable(lane.row(), column) && !Cells.showsSum(lane.row(), column)))
                .findFirst()
                .ifPresent(lane -> select(lane, column));
    }

    private void nextLine(Lane lane) {
        boolean adding = isMade(lane) || lane.index() == chart.lanes().count() - 1;
        madeId = "";
        across = false;
        select(adding ? lane : chart.lanes().get(lane.index() + 1), null);
        if (adding) {
            prompts.type(NewRowSlot.after(lane));
        }
    }

    private boolean isMade(Lane lane) {
        return lane.row().getId().equals(madeId);
    }

    private void select(Lane lane, @Nullable Column column) {
        moving = true;
        try {
            chart.selection().setCell(lane.row(), lane.isTall() ? null : column);
        } finally {
            moving = false;
        }
        chart.viewport().reveal(chart.viewport().table().find(column));
        chart.viewport().reveal(lane);
    }

    private Optional<Lane> current() {
        return chart.selection()
                .lead()
                .filter(Row.class::isInstance)
                .flatMap(row -> chart.lanes().of((Row) row));
    }
}
