package org.planwright.chart.gestures;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.text.Messages;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.totals.Progress;
import org.planwright.model.Schedule;

/** Drags the handle under a bar to say how much of it is done, in steps of five percent; with Alt, of one. */
record DragProgress(Chart chart, String id) implements Gesture {
    private static final int STEP = 5;

    @Override
    public Preview preview(Pointer pointer) {
        return bar().map(bar -> {
                    int percent = percent(bar, pointer);
                    Schedule draft = (Schedule) EcoreUtil.copy(bar.element());
                    Progress.set(draft, percent);
                    return Preview.replacing(
                            new Figure(bar.kind(), draft, bar.box(), bar.gap()),
                            Tags.over(chart, bar, Messages.get("tag.progress", percent)));
                })
                .orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        bar().ifPresent(bar ->
                ItemEdits.setProgress(chart.document(), (Schedule) bar.element(), percent(bar, pointer)));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.SIDEWAYS;
    }

    private Optional<Figure> bar() {
        return chart.document().index().find(id, Schedule.class).flatMap(chart.layout()::figure);
    }

    private static int percent(Figure bar, Pointer pointer) {
        int step = pointer.alt() ? 1 : STEP;
        return (int) Math.round(bar.percentAt(pointer.x()) / step) * step;
    }
}
