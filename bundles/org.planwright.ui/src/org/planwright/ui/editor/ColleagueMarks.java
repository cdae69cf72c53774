package org.planwright.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planwright.chart.Chart;
import org.planwright.core.change.Change;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.model.Element;
import org.planwright.storage.Colleague;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.plans.OpenPlan;

/** Ties a chart to the others in its plan: tells them its selection, shows theirs, and highlights their changes. */
final class ColleagueMarks implements PlanListener {
    private static final int HIGHLIGHT_MILLIS = 2500;
    private static final int MOST_ANNOUNCED = 100;

    private final OpenPlan plan;
    private final ChartCanvas canvas;

    ColleagueMarks(OpenPlan plan, ChartCanvas canvas) {
        this.plan = plan;
        this.canvas = canvas;
        Chart chart = canvas.chart();
        chart.onSelectionChange(() -> plan.session()
                .ifPresent(session -> session.announceSelection(chart.selection().stream(Element.class)
                        .limit(MOST_ANNOUNCED)
                        .map(Element::getId)
                        .toList())));
        chart.document().addListener(this);
        canvas.addDisposeListener(event -> chart.document().removeListener(this));
    }

    void showSelections() {
        Map<String, List<String>> names = new HashMap<>();
        for (Colleague colleague : plan.colleagues()) {
            colleague
                    .selection()
                    .forEach(id ->
                            names.computeIfAbsent(id, key -> new ArrayList<>()).add(colleague.name()));
        }
        canvas.chart().marks().setVisitors(names);
    }

    @Override
    public void changed(Delta delta) {
        // The chart follows the plan itself.
    }

    @Override
    public void received(Change change) {
        Runnable fade = canvas.chart().marks().highlight(change);
        canvas.getDisplay().timerExec(HIGHLIGHT_MILLIS, () -> {
            if (!canvas.isDisposed()) {
                fade.run();
            }
        });
    }
}
