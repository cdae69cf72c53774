package org.planwright.chart.scene;

import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** The place of a schedule, a memo or a row's summary in the view. */
public record Figure(Kind kind, Linkable element, Box box) {
    private static final double BAR_HEIGHT = 20;
    private static final double POINT_RADIUS = 8;
    private static final double SUMMARY_HEIGHT = 8;
    private static final double THINNEST = 3;

    /** How a figure is drawn. */
    public enum Kind {
        BAR,
        POINT,
        SUMMARY,
        MEMO
    }

    /** The item as it would stand in the given strip. */
    public static Figure of(Item item, Timing timing, Box strip, int offset, Viewport viewport) {
        double x = viewport.x(timing.start());
        if (item instanceof Memo memo) {
            double top = strip.top() + Math.max(0, Math.min(offset, strip.height() - 1));
            return new Figure(Kind.MEMO, item, new Box(x, top, memo.getWidth(), memo.getHeight()));
        }
        if (timing.isPoint()) {
            return new Figure(
                    Kind.POINT,
                    item,
                    Box.around(
                            new Spot(x, Math.floor(strip.centre().y())), Math.min(POINT_RADIUS, strip.height() / 2)));
        }
        return new Figure(Kind.BAR, item, span(timing, strip, Math.min(BAR_HEIGHT, strip.height() - 2), viewport));
    }

    public static Figure summary(Row row, Timing span, Box strip, Viewport viewport) {
        return new Figure(Kind.SUMMARY, row, span(span, strip, SUMMARY_HEIGHT, viewport));
    }

    private static Box span(Timing timing, Box strip, double height, Viewport viewport) {
        double left = viewport.x(timing.start());
        return new Box(
                left,
                Math.floor(strip.centre().y() - height / 2),
                Math.max(THINNEST, viewport.x(timing.finish()) - left),
                height);
    }

    /** Where the done part of a bar ends. */
    public double progressX() {
        Integer progress = element instanceof Schedule schedule ? schedule.getProgress() : null;
        return box.left() + (progress == null ? 0 : Math.round(box.width() * progress / 100));
    }

    /** Where a drag starts a link. */
    public Spot linkHandle() {
        return new Spot(box.right() + 11, box.centre().y());
    }

    /** Where a drag sets the progress. */
    public Spot progressHandle() {
        return new Spot(progressX(), box.bottom() + 2);
    }
}
