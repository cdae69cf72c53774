package org.planwright.ui.drawing;

import org.planwright.chart.view.Switch;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;

/** Turns the switch that {@code plugin.xml} names on and off. */
public final class SwitchHandler extends SiteHandler<Switch> {
    public SwitchHandler() {
        super(Switch.class);
    }

    @Override
    protected ChartAction action(Switch which) {
        return ChartAction.toggle(
                        site -> site.chart().showing().isOn(which),
                        site -> site.chart()
                                .showing()
                                .set(which, !site.chart().showing().isOn(which)))
                .inChart();
    }
}
