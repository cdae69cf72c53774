package org.planwright.ui.drawing;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.typing.TextSlot;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.ChartHandler;

/** Commands that change what is selected. */
public final class EditHandler extends ChartHandler<EditHandler.Member> {
    enum Member {
        RENAME,
        DELETE,
        INDENT,
        OUTDENT,
        MOVE_UP,
        MOVE_DOWN
    }

    public EditHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return switch (command) {
            case RENAME ->
                ChartAction.when(
                        site -> TextSlot.ofSelection(site.chart()).isPresent(),
                        site -> TextSlot.ofSelection(site.chart())
                                .ifPresent(slot -> site.canvas().startTyping(slot, null)));
            case DELETE ->
                ChartAction.when(
                        site -> site.chart().selection().size() > 0, site -> new Keyboard(site.chart()).delete());
            case INDENT -> rows(row -> !isAtEnd(row, -1), RowEdits::indent);
            case OUTDENT -> rows(row -> row.eContainer() instanceof Row, RowEdits::outdent);
            case MOVE_UP -> rows(row -> !isAtEnd(row, -1), (document, rows) -> RowEdits.shift(document, rows, -1));
            case MOVE_DOWN -> rows(row -> !isAtEnd(row, 1), (document, rows) -> RowEdits.shift(document, rows, 1));
        };
    }

    private static boolean isAtEnd(Row row, int direction) {
        List<Row> siblings = Trees.rowsOf(RowEdits.parentOf(row));
        return siblings.get(direction < 0 ? 0 : siblings.size() - 1) == row;
    }

    private static ChartAction rows(Predicate<Row> movable, BiConsumer<PlanDocument, List<Row>> edit) {
        return ChartAction.when(
                site -> site.chart().selection().stream(Row.class).anyMatch(movable), site -> {
                    Chart chart = site.chart();
                    edit.accept(chart.document(), chart.selectedRows());
                    chart.selection().lead().ifPresent(chart::reveal);
                });
    }
}
