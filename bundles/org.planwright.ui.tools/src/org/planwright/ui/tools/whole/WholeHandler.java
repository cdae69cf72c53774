package org.planwright.ui.tools.whole;

import org.planwright.core.document.Trees;
import org.planwright.core.query.Rows;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;

/** Commands on stretches of time. */
public final class WholeHandler extends SiteHandler<WholeHandler.Member> {
    enum Member {
        SHIFT,
        DELETE_PERIOD,
        EXTRACT_PERIOD
    }

    public WholeHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return switch (command) {
            case SHIFT ->
                ChartAction.when(
                                site -> site.selection().stream(Linkable.class).anyMatch(WholeHandler::hasItems),
                                site -> new ShiftDialog(site.shell(), site.chart()).open())
                        .editing()
                        .inChart();
            case DELETE_PERIOD ->
                ChartAction.when(WholeHandler::hasItems, site -> new PeriodDialog(site, false).open())
                        .editing();
            case EXTRACT_PERIOD ->
                ChartAction.when(WholeHandler::hasItems, site -> {
                    PeriodDialog dialog = new PeriodDialog(site, true);
                    dialog.open();
                    dialog.extraction().ifPresent(Extraction::run);
                });
        };
    }

    private static boolean hasItems(ChartSite site) {
        return site.document().plan().getRows().stream().anyMatch(WholeHandler::hasItems);
    }

    private static boolean hasItems(Linkable element) {
        return !(element instanceof Row row)
                || !Trees.ownItems(row).isEmpty()
                || Rows.isParent(row) && row.getRows().stream().anyMatch(WholeHandler::hasItems);
    }
}
