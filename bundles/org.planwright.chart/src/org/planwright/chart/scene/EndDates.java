package org.planwright.chart.scene;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.ChartContext;
import org.planwright.chart.view.Showing;
import org.planwright.chart.view.Switch;
import org.planwright.model.LabelPosition;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Places the dates at the ends of schedules and of their actuals, where they are switched on and have room. */
record EndDates(ChartContext chart, LabelRooms rooms, TextMeasure measure, List<Label> labels) {
    private static final TextLook LOOK = new TextLook(Typeface.TINY, null);
    private static final double GAP = 3;

    /** Returns how far the figure reaches with the dates beside it. */
    Box place(Figure figure) {
        Schedule schedule = (Schedule) figure.element();
        Showing showing = chart.showing();
        if (showing.isOn(Switch.ACTUAL_DATES) && showing.isOn(Switch.ACTUALS)) {
            figure.actuals(chart.viewport()).ifPresent(line -> {
                Timing actual = new Timing(schedule.getActualStart(), schedule.getActualEnd(), false);
                add(figure, chart.dates().dayAndMonth(actual.firstDay()), new Spot(line.left(), line.bottom() + 1), -1);
                add(figure, chart.dates().dayAndMonth(actual.lastDay()), new Spot(line.right(), line.bottom() + 1), 1);
            });
        }
        Box box = figure.box();
        if (!showing.isOn(Switch.BAR_DATES)) {
            return box;
        }
        // Clear of the middle, where links leave and arrive, and of a label above.
        boolean low = schedule.getLabelPosition() == LabelPosition.ABOVE
                || figure.kind() == Figure.Kind.LINE && schedule.getLabelPosition() != LabelPosition.BELOW;
        double y = box.centre().y() + (low ? 1 : -1) * LOOK.face().lineHeight() / 2;
        Timing timing = schedule.getTiming();
        double left = add(figure, text(timing, timing.firstDay(), timing.start()), new Spot(box.left(), y), -1);
        return box.across(
                left,
                timing.isPoint()
                        ? box.right()
                        : add(figure, text(timing, timing.lastDay(), timing.finish()), new Spot(box.right(), y), 1));
    }

    /** Where the ruler shows hours, it also shows the day. */
    private String text(Timing timing, LocalDate day, LocalDateTime time) {
        return timing.timed() && chart.viewport().scale().dayWidth() >= Ruler.HOURLY_DAY
                ? time.toLocalTime().toString()
                : chart.dates().dayAndMonth(day);
    }

    /** Returns the far edge of the date, or where it would have started. */
    private double add(Figure figure, String text, Spot end, int direction) {
        double width = measure.width(text, LOOK.face());
        double height = LOOK.face().lineHeight();
        Box box = new Box(direction < 0 ? end.x() - GAP - width : end.x() + GAP, end.y() - height / 2, width, height);
        if (!rooms.isFree(box, figure)) {
            return end.x();
        }
        labels.add(new Label(figure, text, box, LOOK, Label.Kind.DATE));
        rooms.take(box);
        return direction < 0 ? box.left() : box.right();
    }
}
