package org.planwright.ui.drawing;

import org.planwright.chart.gestures.Palette;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;

/** Takes up the tool that {@code plugin.xml} names, or puts it down. */
public final class ToolHandler extends SiteHandler<Palette.Tool> {
    public ToolHandler() {
        super(Palette.Tool.class);
    }

    @Override
    protected ChartAction action(Palette.Tool tool) {
        ChartAction action = ChartAction.toggle(
                        site -> site.canvas().insertions().palette().tool() == tool, site -> {
                            Palette palette = site.canvas().insertions().palette();
                            palette.setTool(palette.tool() == tool ? Palette.Tool.SELECT : tool);
                        })
                .inChart();
        return tool == Palette.Tool.BAND ? action : action.editing();
    }
}
