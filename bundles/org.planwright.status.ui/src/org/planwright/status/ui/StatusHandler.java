package org.planwright.status.ui;

import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;

/** Turns to a page, or from it back to the chart. */
public final class StatusHandler extends SiteHandler<StatusHandler.Page> {

    enum Page {
        STATUS,
        CHANGES
    }

    public StatusHandler() {
        super(Page.class);
    }

    @Override
    protected ChartAction action(Page page) {
        return ChartAction.page(page == Page.STATUS ? StatusPage.ID : ChangesPage.ID);
    }
}
