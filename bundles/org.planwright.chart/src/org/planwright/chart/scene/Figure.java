package org.planwright.chart.scene;

import java.util.Optional;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Item;
import org.planwright.model.LabelPosition;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.Side;
import org.planwright.model.SpanShape;
import org.planwright.model.values.Timing;

/** The place of a schedule, a memo or a row's summary in the view. */
public record Figure(Kind kind, Linkable element, Box box, Optional<Gap> gap) {
    private static final double POINT_SIZE = 16;
    private static final double LINE_HEIGHT = 10;
    private static final double SUMMARY_HEIGHT = 8;
    private static final double THINNEST = 3;
    /** What a label above or below its figure needs of the lane. */
    private static final double LABEL_ROOM = 15;

    /** How a figure is drawn. */
    public enum Kind {
        BAR,
        LINE,
        POINT,
        SUMMARY,
        MEMO
    }

    /**
     * The pause of a span.
     *
     * @param before the percentage of the work that lies left of it
     * @param perDay that of one working day
     */
    public record Gap(double left, double right, double before, double perDay) {}

    public Figure(Kind kind, Linkable element, Box box) {
        this(kind, element, box, Optional.empty());
    }

    /** With the gap of its schedule, unless that is being dragged. */
    Figure withGap(Timing timing, Calendars calendars, Viewport viewport) {
        if (!(element instanceof Schedule task)
                || task.getPause() == null
                || !task.getTiming().equals(timing)) {
            return this;
        }
        WorkingTime calendar = calendars.at(task);
        return new Figure(
                kind,
                element,
                box,
                calendar.pausedTime(task)
                        .map(idle -> new Gap(
                                viewport.x(idle.start()),
                                viewport.x(idle.finish()),
                                100
                                        * task.getPause().after()
                                        / calendar.duration(task).doubleValue(),
                                100 / calendar.duration(task).doubleValue())));
    }

    /** The item as it would stand in the given strip. A schedule stays inside that, however low it is. */
    public static Figure of(Item item, Timing timing, Box strip, int offset, Viewport viewport) {
        double x = viewport.x(timing.start());
        if (item instanceof Memo memo) {
            double top = strip.top() + Math.max(0, Math.min(offset, strip.height() - 1));
            return new Figure(Kind.MEMO, item, new Box(x, top, memo.getWidth(), memo.getHeight()));
        }
        Schedule schedule = (Schedule) item;
        Kind kind = timing.isPoint() ? Kind.POINT : schedule.getSpanShape() == SpanShape.LINE ? Kind.LINE : Kind.BAR;
        double wanted = kind == Kind.POINT ? POINT_SIZE : kind == Kind.LINE ? LINE_HEIGHT : schedule.getBarHeight();
        Box room = offset < 0 ? besideLabel(strip, schedule.getLabelPosition()) : strip;
        double height = Math.min(wanted, room == strip ? strip.height() - 2 : room.height());
        double top = offset < 0
                ? Math.floor(room.centre().y() - height / 2)
                : strip.top() + Math.min(offset, strip.height() - height - 1);
        return new Figure(
                kind,
                item,
                kind == Kind.POINT
                        ? new Box(x - height / 2, top, height, height)
                        : span(timing, top, height, viewport));
    }

    /** A centred schedule makes way for a label above or below it, where the lane is high enough for both. */
    private static Box besideLabel(Box strip, LabelPosition position) {
        if (position != LabelPosition.ABOVE && position != LabelPosition.BELOW
                || strip.height() < LABEL_ROOM + LINE_HEIGHT) {
            return strip;
        }
        return new Box(
                strip.left(),
                strip.top() + (position == LabelPosition.ABOVE ? LABEL_ROOM - 1 : 1),
                strip.width(),
                strip.height() - LABEL_ROOM - 1);
    }

    public static Figure summary(Row row, Timing span, Box strip, Viewport viewport) {
        return new Figure(
                Kind.SUMMARY,
                row,
                span(span, Math.floor(strip.centre().y() - SUMMARY_HEIGHT / 2), SUMMARY_HEIGHT, viewport));
    }

    private static Box span(Timing timing, double top, double height, Viewport viewport) {
        double left = viewport.x(timing.start());
        return new Box(left, top, Math.max(THINNEST, viewport.x(timing.finish()) - left), height);
    }

    public boolean isSpan() {
        return kind == Kind.BAR || kind == Kind.LINE;
    }

    /** Where the done part of a span ends. */
    public double progressX() {
        Integer progress = element instanceof Schedule schedule ? PercentDone.of(schedule) : null;
        double percent = progress == null ? 0 : progress;
        Gap idle = gap.orElse(new Gap(box.right(), box.right(), 100, 1));
        // A pause follows whole days, so the part of a day that was done too is not drawn after it.
        return percent < idle.before() + idle.perDay() && (percent < 100 || gap.isEmpty())
                ? box.left() + Math.round((idle.left() - box.left()) * Math.min(1, percent / idle.before()))
                : idle.right()
                        + Math.round((box.right() - idle.right()) * (percent - idle.before()) / (100 - idle.before()));
    }

    /** The percentage at which the done part would end there. */
    public double percentAt(double x) {
        Gap idle = gap.orElse(new Gap(box.right(), box.right(), 100, 1));
        double first = (x - box.left()) / Math.max(1, idle.left() - box.left());
        double second = (x - idle.right()) / Math.max(1, box.right() - idle.right());
        return idle.before() * Math.max(0, Math.min(1, first))
                + (100 - idle.before()) * Math.max(0, Math.min(1, second));
    }

    /** The thin line under a schedule, once both of its actual dates are known. */
    public Optional<Box> actuals(Viewport viewport) {
        if (element instanceof Schedule schedule
                && schedule.getActualStart() != null
                && schedule.getActualEnd() != null) {
            double left = viewport.x(schedule.getActualStart());
            return Optional.of(
                    new Box(left, box.bottom() + 2, Math.max(2, viewport.x(schedule.getActualEnd()) - left), 2));
        }
        return Optional.empty();
    }

    /** The icon of a schedule that has related documents: in the end of a bar that has room, else at the corner. */
    public Optional<Box> badge() {
        if (!(element instanceof Schedule) || !element.eIsSet(PlanPackage.Literals.DOCUMENTED__DOCUMENTS)) {
            return Optional.empty();
        }
        return Optional.of(
                kind == Kind.BAR && box.width() >= 24 && box.height() >= 14
                        ? new Box(box.right() - 14, Math.floor(box.centre().y()) - 6, 9, 12)
                        : new Box(box.right() - 4, box.top() - 7, 9, 12));
    }

    /** Where a drag starts a link. */
    public Spot linkHandle() {
        return new Spot(box.right() + 11, box.centre().y());
    }

    /** Where a drag sets the progress. */
    public Spot progressHandle() {
        return new Spot(progressX(), box.bottom() + 2);
    }

    /** The middle of a side, or of the whole figure. */
    public Spot port(Side side) {
        return switch (side) {
            case LEFT -> new Spot(box.left(), box.centre().y());
            case RIGHT -> new Spot(box.right(), box.centre().y());
            case TOP -> new Spot(Math.floor(box.centre().x()), box.top());
            case BOTTOM -> new Spot(Math.floor(box.centre().x()), box.bottom());
            case AUTOMATIC -> box.centre();
        };
    }
}
