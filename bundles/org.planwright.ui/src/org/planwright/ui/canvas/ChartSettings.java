package org.planwright.ui.canvas;

import org.planwright.chart.paint.Theme;
import org.planwright.chart.view.ChartOptions;
import org.planwright.core.edit.Following;
import org.planwright.core.totals.DayCounting;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;
import org.planwright.ui.profile.Setting;
import org.planwright.ui.profile.Settings;

/** The preferences for how the chart looks, counts days and draws. */
public record ChartSettings(Settings settings) {
    public static final Setting<Boolean> OVERLAPS_TWICE = Setting.flag("overlapsTwice", false);
    public static final Setting<Boolean> COUNT_SATURDAYS = Setting.flag("countSaturdays", true);
    public static final Setting<Boolean> COUNT_SUNDAYS = Setting.flag("countSundays", true);
    public static final Setting<Boolean> COUNT_HOLIDAYS = Setting.flag("countHolidays", true);
    public static final Setting<Integer> TODAY_LEAD = Setting.number("todayLead", 0, 0, 365);
    public static final Setting<Boolean> TOOLS_STAY = Setting.flag("toolsStay", false);

    /** Percent; -1 for not tracked. */
    public static final Setting<Integer> NEW_PROGRESS = Setting.number("newProgress", -1, -1, 100);

    public static final Setting<Lettering> CHART_FONT = new Setting<>("chartFont", Lettering.PLAIN, Lettering::parse);

    /** This and the other colours follow the light or dark theme while they are not set. */
    public static final Setting<Colour> PAPER = new Setting<>("paper", Theme.LIGHT.paper(), Colour::parse);

    public static final Setting<Colour> ACCENT = new Setting<>("accent", Theme.LIGHT.accent(), Colour::parse);
    public static final Setting<Colour> SATURDAY = new Setting<>("saturday", Theme.LIGHT.saturday(), Colour::parse);
    public static final Setting<Colour> SUNDAY = new Setting<>("sunday", Theme.LIGHT.sunday(), Colour::parse);
    public static final Setting<Colour> TODAY = new Setting<>("today", Theme.LIGHT.today(), Colour::parse);

    /** The question is asked while this is not set. */
    public static final Setting<Following> FOLLOWING = Setting.choice("answer.following", Following.SUCCESSORS);

    public ChartOptions chartOptions() {
        int progress = settings.get(NEW_PROGRESS);
        return new ChartOptions(
                new DayCounting(
                        settings.get(OVERLAPS_TWICE),
                        settings.get(COUNT_SATURDAYS),
                        settings.get(COUNT_SUNDAYS),
                        settings.get(COUNT_HOLIDAYS)),
                settings.get(CHART_FONT),
                settings.get(TODAY_LEAD),
                settings.get(TOOLS_STAY),
                progress < 0 ? null : Integer.valueOf(progress));
    }

    /** The system's theme with the colours that the user has set. Text goes light on a dark paper of theirs. */
    public Theme theme(Theme system) {
        Theme base = settings.find(PAPER)
                .map(paper -> paper.isDark() ? Theme.DARK : Theme.LIGHT)
                .orElse(system);
        return new Theme(
                settings.find(PAPER).orElse(base.paper()),
                base.ink(),
                settings.find(ACCENT).orElse(base.accent()),
                settings.find(SATURDAY).orElse(base.saturday()),
                settings.find(SUNDAY).orElse(base.sunday()),
                settings.find(TODAY).orElse(base.today()));
    }
}
