package org.planwright.ui.drawing;

import java.util.function.Consumer;
import org.planwright.chart.gestures.Insertions;
import org.planwright.chart.gestures.Palette;
import org.planwright.core.edit.ItemEdits;
import org.planwright.model.ColumnKind;
import org.planwright.model.Linkable;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.ChartHandler;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.text.Terms;

/** The Insert menu. */
public final class InsertHandler extends ChartHandler<InsertHandler.Member> {
    enum Member {
        ROW,
        ROW_ABOVE,
        CHILD_ROW,
        BAR,
        MILESTONE,
        MEMO,
        LINK,
        MEMO_TOOL,
        LINK_TOOL,
        TEXT_COLUMN,
        START_COLUMN,
        END_COLUMN,
        DAYS_COLUMN,
        PROGRESS_COLUMN
    }

    public InsertHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return switch (command) {
            case ROW -> insert(Insertions::row);
            case ROW_ABOVE -> insert(Insertions::rowAbove);
            case CHILD_ROW -> insert(Insertions::childRow);
            case BAR -> insert(Insertions::bar);
            case MILESTONE -> insert(Insertions::milestone);
            case MEMO -> insert(Insertions::memo);
            case LINK ->
                ChartAction.when(
                        site -> site.chart().selection().size() > 1,
                        site -> ItemEdits.chain(
                                site.chart().document(),
                                site.chart().selection().elements(Linkable.class)));
            case MEMO_TOOL -> tool(Palette.Tool.MEMO);
            case LINK_TOOL -> tool(Palette.Tool.LINK);
            case TEXT_COLUMN -> insert(insertions -> insertions.column(Messages.get("column.new"), ColumnKind.TEXT));
            case START_COLUMN -> column(ColumnKind.START);
            case END_COLUMN -> column(ColumnKind.END);
            case DAYS_COLUMN -> column(ColumnKind.DAYS);
            case PROGRESS_COLUMN -> column(ColumnKind.PROGRESS);
        };
    }

    private static ChartAction insert(Consumer<Insertions> insertion) {
        return ChartAction.always(site -> insertion.accept(site.canvas().insertions()));
    }

    private static ChartAction column(ColumnKind kind) {
        return insert(insertions -> insertions.column(Terms.of(kind), kind));
    }

    private static ChartAction tool(Palette.Tool tool) {
        return ChartAction.toggle(site -> site.canvas().insertions().palette().tool() == tool, site -> {
            Palette palette = site.canvas().insertions().palette();
            palette.setTool(palette.tool() == tool ? Palette.Tool.SELECT : tool);
        });
    }
}
