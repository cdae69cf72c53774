package org.planwright.ui.drawing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.planwright.chart.lanes.Concealment;
import org.planwright.chart.view.Hiding;
import org.planwright.core.query.Rows;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;

/** Commands that fold and hide. Nothing here changes the plan. */
public final class ConcealHandler extends SiteHandler<ConcealHandler.Member> {
    enum Member {
        FOLD,
        UNFOLD,
        FOLD_ALL,
        UNFOLD_ALL,
        HIDE,
        SHOW_BEFORE,
        SHOW_AFTER,
        SHOW_BELOW,
        SHOW_ALL
    }

    public ConcealHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        ChartAction action = switch (command) {
            case FOLD -> fold(true);
            case UNFOLD -> fold(false);
            case FOLD_ALL ->
                ChartAction.when(
                        site -> site.document().plan().getRows().stream().anyMatch(Rows::isParent),
                        site -> site.chart().setAllFolded(true));
            case UNFOLD_ALL ->
                ChartAction.when(
                        site -> site.chart().lanes().hasAny(Concealment.FOLDED),
                        site -> site.chart().setAllFolded(false));
            case HIDE ->
                ChartAction.when(
                        site -> hiding(site).canHide(), site -> hiding(site).hide());
            case SHOW_BEFORE -> show(hiding -> hiding.beside(-1));
            case SHOW_AFTER -> show(hiding -> hiding.beside(1));
            case SHOW_BELOW -> show(Hiding::below);
            case SHOW_ALL ->
                ChartAction.when(
                        site -> hiding(site).hasAny(), site -> hiding(site).showAll());
        };
        return action.inChart();
    }

    private static Hiding hiding(ChartSite site) {
        return new Hiding(site.chart());
    }

    private static ChartAction show(Function<Hiding, List<Element>> hidden) {
        return ChartAction.when(
                site -> !hidden.apply(hiding(site)).isEmpty(),
                site -> hiding(site).show(hidden.apply(hiding(site))));
    }

    private static ChartAction fold(boolean folded) {
        Function<ChartSite, Stream<Row>> rows = site -> site.selection().stream(Row.class)
                .filter(row -> Rows.isParent(row) && site.chart().lanes().isFolded(row) != folded);
        return ChartAction.when(
                site -> rows.apply(site).findAny().isPresent(),
                site -> site.chart().setFolded(rows.apply(site).toList(), folded));
    }
}
