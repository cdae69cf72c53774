package org.planwright.ui.drawing;

import java.util.function.Consumer;
import org.planwright.chart.gestures.Insertions;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;

/** Inserts rows, schedules and memos. */
public final class InsertHandler extends SiteHandler<InsertHandler.Member> {
    enum Member {
        ROW,
        ROW_ABOVE,
        CHILD_ROW,
        BAR,
        MILESTONE,
        MEMO
    }

    public InsertHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        Consumer<Insertions> insertion = switch (command) {
            case ROW -> Insertions::row;
            case ROW_ABOVE -> Insertions::rowAbove;
            case CHILD_ROW -> Insertions::childRow;
            case BAR -> Insertions::bar;
            case MILESTONE -> Insertions::milestone;
            case MEMO -> Insertions::memo;
        };
        return ChartAction.always(site -> insertion.accept(site.canvas().insertions()))
                .editing()
                .inChart();
    }
}
