package org.planwright.chart.gestures;

import org.jspecify.annotations.Nullable;
import org.planwright.core.edit.NewElements;
import org.planwright.model.PointShape;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/** The tool in hand, and how new things look. */
public final class Palette {
    private final Runnable onChange;
    private Tool tool = Tool.SELECT;
    private PointShape shape = PointShape.DIAMOND;
    private @Nullable Colour fill;

    /** What a press on the canvas starts. Each but the first is put down after one use. */
    public enum Tool {
        SELECT,
        MEMO,
        LINK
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
        return shape;
    }

    public void setShape(PointShape newShape) {
        shape = newShape;
    }

    public @Nullable Colour fill() {
        return fill;
    }

    public void setFill(@Nullable Colour newFill) {
        fill = newFill;
    }

    Schedule newSchedule(Timing timing) {
        Schedule schedule = NewElements.schedule("", timing);
        schedule.setFill(fill);
        if (timing.isPoint()) {
            schedule.setPointShape(shape);
        }
        return schedule;
    }
}
