package org.planwright.ui.tools.find;

import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;

/** Find, Replace, and stepping through the matches. An editor's bar is made when it is first asked for. */
public final class FindHandler extends SiteHandler<FindHandler.Member> {
    private static final String BAR = FindBar.class.getName();

    enum Member {
        FIND,
        REPLACE,
        NEXT,
        PREVIOUS
    }

    public FindHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return (switch (command) {
                    case FIND -> ChartAction.always(site -> bar(site).open(false));
                    case REPLACE ->
                        ChartAction.always(site -> bar(site).open(true)).editing();
                    case NEXT -> ChartAction.always(site -> step(site, 1));
                    case PREVIOUS -> ChartAction.always(site -> step(site, -1));
                })
                .inChart();
    }

    /** With nothing to look for yet, it asks for that. */
    private static void step(ChartSite site, int direction) {
        if (bar(site).hasText()) {
            bar(site).step(direction);
        } else {
            bar(site).open(false);
        }
    }

    private static FindBar bar(ChartSite site) {
        if (site.canvas().getData(BAR) == null) {
            site.canvas().setData(BAR, new FindBar(site));
        }
        return (FindBar) site.canvas().getData(BAR);
    }
}
