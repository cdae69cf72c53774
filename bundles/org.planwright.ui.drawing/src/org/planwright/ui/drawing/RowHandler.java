package org.planwright.ui.drawing;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.query.Rows;
import org.planwright.model.Row;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;

/** Commands that change the selected rows. */
public final class RowHandler extends SiteHandler<RowHandler.Member> {
    enum Member {
        INDENT,
        OUTDENT,
        MOVE_UP,
        MOVE_DOWN,
        DELETE,
        HEIGHT,
        SUMMARY
    }

    public RowHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        ChartAction action = switch (command) {
            case INDENT -> rows(row -> !isAtEnd(row, -1), RowEdits::indent);
            case OUTDENT -> rows(row -> row.eContainer() instanceof Row, RowEdits::outdent);
            case MOVE_UP -> rows(row -> !isAtEnd(row, -1), (document, rows) -> RowEdits.shift(document, rows, -1));
            case MOVE_DOWN -> rows(row -> !isAtEnd(row, 1), (document, rows) -> RowEdits.shift(document, rows, 1));
            case DELETE ->
                ChartAction.onSelected(
                        Row.class,
                        (site, any) -> new Keyboard(site.chart())
                                .delete(
                                        site.chart().selectedRows(),
                                        site.chart().selectedRows()));
            case HEIGHT ->
                ChartAction.when(site -> site.chart().lanes().count() > 0, site -> new RowHeightDialog(site).open());
            case SUMMARY ->
                new ChartAction(
                        site -> parents(site).findAny().isPresent(),
                        site -> RowEdits.setSummary(
                                site.document(), parents(site).toList(), !isSummary(site)),
                        RowHandler::isSummary);
        };
        return action.editing().inChart();
    }

    private static Stream<Row> parents(ChartSite site) {
        return site.selection().stream(Row.class).filter(Rows::isParent);
    }

    private static boolean isSummary(ChartSite site) {
        return parents(site).anyMatch(Row::isSummary);
    }

    private static boolean isAtEnd(Row row, int direction) {
        List<Row> siblings = Trees.rowsOf(RowEdits.parentOf(row));
        return siblings.get(direction < 0 ? 0 : siblings.size() - 1) == row;
    }

    private static ChartAction rows(Predicate<Row> applies, BiConsumer<PlanDocument, List<Row>> edit) {
        return ChartAction.when(site -> site.selection().stream(Row.class).anyMatch(applies), site -> {
            edit.accept(site.document(), site.chart().selectedRows());
            site.selection().lead().ifPresent(site.chart()::reveal);
        });
    }
}
