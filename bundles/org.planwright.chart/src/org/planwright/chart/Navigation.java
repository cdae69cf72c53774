package org.planwright.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Viewport;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Moves one view through time. */
public record Navigation(Chart chart) {
    /** What a project that is still empty shows. */
    private static final int FIRST_WEEKS = 6;

    /** In a plan of more rows, finding the period after each cell would hold up typing. */
    private static final int MOST_FOLLOWED = 5000;

    /** Zooms about the selected item if that is in view, and otherwise about the first thing that is. */
    public void zoom(double dayWidth) {
        Viewport viewport = chart.viewport();
        Box canvas = viewport.canvas();
        viewport.zoom(
                dayWidth,
                chart.selection()
                        .lead()
                        .filter(Item.class::isInstance)
                        .map(lead -> viewport.x(((Item) lead).getTiming().start()))
                        .filter(x -> x >= canvas.left() && x < canvas.right())
                        .orElseGet(this::firstShown));
    }

    private double firstShown() {
        Box canvas = chart.viewport().canvas();
        return chart.scene().figures().stream()
                .filter(figure ->
                        figure.element() instanceof Item && figure.box().intersects(canvas))
                .mapToDouble(figure -> Math.max(
                        canvas.left(),
                        chart.viewport().x(((Item) figure.element()).getTiming().start())))
                .min()
                .orElse(canvas.left());
    }

    /** To the scale that the preset last had, or to its standard one if it is the current preset. */
    public void use(Zoom preset) {
        zoom(
                preset == Zoom.of(chart.viewport().scale())
                        ? preset.dayWidth()
                        : chart.viewport().presets().getOrDefault(preset, preset.dayWidth()));
    }

    public void fit() {
        Summaries.period(chart.document().plan()).ifPresent(chart.viewport()::fit);
    }

    /**
     * Keeps a task of a project in view while it is typed. A view that was fitted zooms out as the plan grows, and one
     * that the user has set only scrolls.
     */
    public void follow(Row row) {
        Viewport viewport = chart.viewport();
        Plan plan = chart.document().plan();
        if (!Projects.isProject(plan)) {
            return;
        }
        if (viewport.isFitted() && chart.lanes().rowCount() <= MOST_FOLLOWED) {
            Summaries.period(plan)
                    .filter(all -> viewport.x(all.start()) < viewport.canvas().left()
                            || viewport.x(all.finish()) > viewport.canvas().right())
                    // With room to grow, so that the scale does not change with each task.
                    .ifPresent(all -> viewport.fit(
                            Timing.days(all.firstDay(), all.lastDay().plusDays(all.dayCount() / 4))));
        } else {
            Rows.onlyBar(row).ifPresent(bar -> viewport.revealWhole(bar.getTiming()));
        }
    }

    public void today() {
        chart.viewport().goTo(chart.today().minusDays(chart.showing().options().todayLead()));
    }

    /** The same day of another month comes to the left edge. */
    public void byMonths(int months) {
        TimeScale scale = chart.viewport().scale();
        chart.viewport()
                .setScale(new TimeScale(
                        TimeScale.minutes(TimeScale.time(scale.origin()).plusMonths(months)), scale.dayWidth()));
    }

    /** Selects and shows the schedule that starts first, or the one that ends last, among those that are shown. */
    public void toEnd(boolean first) {
        Comparator<Timing> order = first
                ? Comparator.comparing(Timing::start)
                : Comparator.comparing(Timing::finish).reversed();
        Lanes lanes = chart.lanes();
        IntStream.range(0, lanes.count())
                .mapToObj(i -> lanes.get(i).row())
                .filter(lanes::showsSchedules)
                .flatMap(row -> row.getSchedules().stream())
                .min(Comparator.comparing(Schedule::getTiming, order))
                .ifPresent(schedule -> {
                    chart.selection().set(List.of(schedule));
                    chart.viewport()
                            .goTo(
                                    first
                                            ? schedule.getTiming().firstDay()
                                            : schedule.getTiming().lastDay());
                    chart.viewport()
                            .scrollBy(
                                    first
                                            ? 0
                                            : -Math.round(
                                                    chart.viewport().canvas().width() * 2 / 3),
                                    0);
                    chart.reveal(schedule);
                });
    }

    /**
     * The first look at a plan: all of it by days where that fits, else from its start by days, or by weeks if it is
     * long. A project is fitted to the view.
     */
    public void showStart() {
        Viewport viewport = chart.viewport();
        Plan plan = chart.document().plan();
        Optional<Timing> drawn = Summaries.period(plan);
        Timing period = drawn.orElse(Timing.point(Objects.requireNonNullElse(plan.getProjectStart(), chart.today())));
        if (Projects.isProject(plan)) {
            viewport.fit(drawn.filter(all -> all.dayCount() > 7)
                    .orElse(Timing.days(
                            period.firstDay(), period.firstDay().plusWeeks(drawn.isPresent() ? 1 : FIRST_WEEKS))));
            return;
        }
        double fitting = Math.floor(viewport.canvas().width() / (period.dayCount() + 3));
        viewport.zoom(
                fitting < Zoom.WEEK.dayWidth() * 1.5
                        ? Zoom.WEEK.dayWidth()
                        : Math.max(Ruler.NARROWEST_UNIT, Math.min(Zoom.DAY.dayWidth(), fitting)),
                0);
        viewport.goTo(period.firstDay());
    }
}
