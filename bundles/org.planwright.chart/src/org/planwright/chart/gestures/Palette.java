package org.planwright.chart.gestures;

import org.jspecify.annotations.Nullable;
import org.planwright.chart.view.ChartOptions;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.model.EndMark;
import org.planwright.model.Favourite;
import org.planwright.model.PlanFactory;
import org.planwright.model.PointShape;
import org.planwright.model.Schedule;
import org.planwright.model.SpanShape;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/** The tool in hand, and how new things look. */
public final class Palette {
    private final Runnable onChange;
    private final Favourite span = PlanFactory.eINSTANCE.createFavourite();
    private final Favourite point = PlanFactory.eINSTANCE.createFavourite();
    private Tool tool = Tool.SELECT;

    /** What a press on the canvas starts. Each but the first is put down after one use, unless the user prefers not. */
    public enum Tool {
        SELECT,
        MEMO,
        LINK,
        BAND
    }

    public Palette(Runnable onChange) {
        this.onChange = onChange;
    }

    public Tool tool() {
        return tool;
    }

    public void setTool(Tool newTool) {
        if (tool != newTool) {
            tool = newTool;
            onChange.run();
        }
    }

    public PointShape shape() {
        return point.getPointShape();
    }

    public void setShape(PointShape shape) {
        point.setPointShape(shape);
    }

    public boolean hasSpan(SpanShape shape, EndMark start, EndMark end) {
        return span.getSpanShape() == shape && span.getStartMark() == start && span.getEndMark() == end;
    }

    /** It also drops the rest of a favourite's look, but for the fill. */
    public void setSpan(SpanShape shape, EndMark start, EndMark end) {
        Colour fill = span.getFill();
        ScheduleEdits.copyLook(PlanFactory.eINSTANCE.createFavourite(), span);
        span.setFill(fill);
        span.setSpanShape(shape);
        span.setStartMark(start);
        span.setEndMark(end);
    }

    /** For points or for spans, whichever it is. */
    public void use(Favourite favourite) {
        ScheduleEdits.copyLook(favourite, favourite.isPoint() ? point : span);
    }

    public @Nullable Colour fill() {
        return span.getFill();
    }

    public void setFill(@Nullable Colour fill) {
        span.setFill(fill);
        point.setFill(fill);
    }

    Schedule newSchedule(Timing timing, ChartOptions options) {
        Schedule schedule = NewElements.schedule("", timing);
        ScheduleEdits.copyLook(timing.isPoint() ? point : span, schedule);
        schedule.setProgress(timing.isPoint() ? null : options.progress());
        return schedule;
    }
}
