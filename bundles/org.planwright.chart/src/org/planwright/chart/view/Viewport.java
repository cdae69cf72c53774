package org.planwright.chart.view;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.surface.Box;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;

/** Which part of the plan is in view, and where. Positions are from the top left corner of the whole view. */
public final class Viewport {
    /** The height of the ruler and of the column titles. */
    public static final int HEADER = 48;
    /** The strip below the last lane that offers a new row. */
    public static final int SPARE_LANE = 32;

    private static final int MARGIN = 40;

    private final Plan plan;
    private final Locale locale;
    private final Lanes lanes;
    private final Showing showing;
    private final Runnable onChange;
    private final Map<Zoom, Double> presets = new EnumMap<>(Zoom.class);
    private double width = 1000;
    private double height = 700;
    private double scrollTop;
    private double tableScroll;
    private TimeScale scale = new TimeScale(0, Zoom.DAY.dayWidth());
    private @Nullable Table table;
    private @Nullable TimeScale fitted;

    public Viewport(Plan plan, Lanes lanes, Showing showing, Locale locale, Runnable onChange) {
        this.locale = locale;
        this.showing = showing;
        this.plan = plan;
        this.lanes = lanes;
        this.onChange = onChange;
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    /** The part between the header and the load graphs. */
    public Box body() {
        return new Box(0, HEADER, width, Math.max(0, loadStrip().top() - HEADER));
    }

    /** It has no height while the load is not shown, and always leaves room for some lanes. */
    public Box loadStrip() {
        double own = showing.isOn(Switch.LOAD)
                ? Math.max(
                        0,
                        Math.min(showing.load().height(), height - HEADER - (showing.isOnPaper() ? 0 : 2 * SPARE_LANE)))
                : 0;
        return new Box(0, height - own, width, own);
    }

    /** The part of the body where bars are. */
    public Box canvas() {
        return body().across(table().width(), width);
    }

    public Table table() {
        Table known = table;
        if (known == null) {
            known = Table.of(plan, lanes, showing, width, tableScroll);
            table = known;
        }
        return known;
    }

    public TableFoot foot() {
        return new TableFoot(this, showing.isOnPaper());
    }

    /** Places the columns anew, after the plan or what is shown of it changed. */
    public void refresh() {
        table = null;
        scale = withinDisplayPeriod(scale);
        onChange.run();
    }

    public void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        refresh();
    }

    public TimeScale scale() {
        return scale;
    }

    public void setScale(TimeScale newScale) {
        scale = withinDisplayPeriod(newScale);
        onChange.run();
    }

    /** A period that is shorter than the view starts at its left edge. */
    private TimeScale withinDisplayPeriod(TimeScale wanted) {
        double origin = wanted.origin();
        if (plan.getDisplayEnd() != null) {
            origin = Math.min(
                    origin,
                    TimeScale.minutes(plan.getDisplayEnd().plusDays(1).atStartOfDay())
                            - canvas().width() * TimeScale.DAY / wanted.dayWidth());
        }
        if (plan.getDisplayStart() != null) {
            origin = Math.max(origin, TimeScale.minutes(plan.getDisplayStart().atStartOfDay()));
        }
        return new TimeScale(origin, wanted.dayWidth());
    }

    /** The width of a day that the user last gave each preset. */
    public Map<Zoom, Double> presets() {
        return Map.copyOf(presets);
    }

    public void setPresets(Map<Zoom, Double> dayWidths) {
        presets.putAll(dayWidths);
    }

    /** The starts of the units that are in view. */
    public List<LocalDateTime> starts(Tier tier) {
        return tier.starts(timeAt(canvas().left()), timeAt(canvas().right()), Tier.Origins.of(plan, locale));
    }

    public double x(LocalDateTime time) {
        return Math.round(table().width() + scale.offset(time));
    }

    public double minutesAt(double x) {
        return scale.minutesAt(x - table().width());
    }

    public LocalDateTime timeAt(double x) {
        return TimeScale.time(minutesAt(x));
    }

    /** The lane across the whole view. */
    public Box strip(Lane lane) {
        return new Box(0, y(lane.top()), width, lane.height());
    }

    public Box spareStrip() {
        return new Box(0, y(lanes.height()), width, SPARE_LANE);
    }

    /** Where a height within the lanes is in the view. */
    public double y(double withinLanes) {
        return HEADER + withinLanes - scrollTop();
    }

    public double withinLanes(double y) {
        return y - HEADER + scrollTop();
    }

    public Optional<Lane> laneAt(double y) {
        int index = lanes.indexAt(withinLanes(y));
        return index < 0 || index >= lanes.count() ? Optional.empty() : Optional.of(lanes.get(index));
    }

    /** The lane at this height, or else the first or the last. There must be one. */
    public Lane nearestLane(double y) {
        return lanes.get(lanes.indexAt(Math.max(0, Math.min(lanes.height() - 1, withinLanes(y)))));
    }

    public List<Lane> visibleLanes() {
        return lanes.between(scrollTop(), withinLanes(body().bottom()));
    }

    /** All that can be scrolled through. */
    public int contentHeight() {
        return lanes.height() + 2 * SPARE_LANE + foot().height();
    }

    public double scrollTop() {
        return Math.round(Math.max(0, Math.min(scrollTop, contentHeight() - body().height())));
    }

    public void setScrollTop(double top) {
        scrollTop = top;
        onChange.run();
    }

    public void scrollBy(double right, double down) {
        scale = withinDisplayPeriod(scale.scrolled(right));
        setScrollTop(scrollTop() + down);
    }

    public void scrollTableBy(double right) {
        scrollTableTo(table().scroll() + right);
    }

    public void scrollTableTo(double scroll) {
        tableScroll = scroll;
        refresh();
    }

    /** The time at the given position stays there. */
    public void zoom(double dayWidth, double x) {
        setScale(scale.zoomed(dayWidth, Math.max(0, x - table().width())));
        presets.put(Zoom.of(scale), scale.dayWidth());
    }

    /** Puts the day near the left edge. */
    public void goTo(LocalDate day) {
        long lead = (long) Math.floor(MARGIN / 2.0 / scale.dayWidth());
        setScale(new TimeScale(TimeScale.minutes(day.minusDays(lead).atStartOfDay()), scale.dayWidth()));
    }

    /** Zooms so that the period fills the canvas, with room for a label after it. */
    public void fit(Timing period) {
        double room = Math.max(canvas().width() / 2, canvas().width() - 3 * MARGIN);
        setScale(new TimeScale(
                        TimeScale.minutes(period.firstDay().atStartOfDay()),
                        Math.min(3 * Zoom.DAY.dayWidth(), new Extent(period, lanes).dayWidth(room, 2 * MARGIN)))
                .scrolled(-MARGIN / 2.0));
        fitted = scale;
    }

    /** Whether the user has neither zoomed nor moved through time since {@link #fit}. */
    public boolean isFitted() {
        return scale.equals(fitted);
    }

    /** Scrolls up or down as little as shows the whole lane. */
    public void reveal(Lane lane) {
        reveal(lane.top(), lane.isTall() ? lane.top() + SPARE_LANE : lane.bottom());
    }

    /** Likewise for what is between two heights within the lanes. */
    public void reveal(double top, double bottom) {
        setScrollTop(Math.min(top, Math.max(scrollTop(), bottom - body().height() + foot().height())));
    }

    /** Scrolls sideways unless some of the timing is in view. */
    public void reveal(Timing timing) {
        if (x(timing.finish()) <= canvas().left() || x(timing.start()) >= width - MARGIN / 2.0) {
            scrollBy(x(timing.start()) - canvas().left() - canvas().width() / 4, 0);
        }
    }

    /** Scrolls sideways as little as shows all of the timing, or else its start. */
    public void revealWhole(Timing timing) {
        double before = x(timing.start()) - canvas().left();
        double beyond = x(timing.finish()) - width;
        if (before < 0 || beyond > 0) {
            scrollBy(Math.min(before - MARGIN / 2.0, Math.max(0, beyond + 2 * MARGIN)), 0);
        }
    }

    public void reveal(TableColumn column) {
        if (!table().staysPut(column)) {
            scrollTableBy(Math.min(column.left() - table().fixed(), Math.max(0, column.right() - table().width())));
        }
    }
}
