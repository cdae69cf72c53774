package org.planwright.ui.editor;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Palette;
import org.planwright.core.document.PlanDocument;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.ViewStates;

/** The editor's content once the plan is loaded. */
final class ChartPage extends Composite {
    private final OpenPlan plan;
    private final ChartCanvas canvas;
    private final StatusStrip status;
    private final NoticeBar notices;
    private final Company company;
    private final PlanEditor editor;
    private Consumer<Chart> firstLook = chart -> {};
    private boolean placed;

    ChartPage(Composite parent, PlanEditor editor, PlanDocument document, Palette palette) {
        super(parent, SWT.NONE);
        this.editor = editor;
        plan = editor.plan();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        notices = new NoticeBar(this, choice -> canvas().attempt(choice));
        canvas = new ChartCanvas(this, document, palette);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        status = new StatusStrip(this, editor.getSite().getPage());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
        company = new Company(plan, canvas);

        ViewStates states = OpenPlans.get().viewStates();
        // How much fits depends on the size, which is final only when painting starts.
        canvas.addListener(SWT.Resize, event -> {
            if (!placed) {
                states.read(document.plan()).ifPresentOrElse(canvas.chart()::restore, canvas.chart()::showStart);
                firstLook.accept(canvas.chart());
            }
        });
        canvas.addPaintListener(event -> placed = true);
        canvas.addDisposeListener(event -> {
            if (placed && plan.session().isPresent()) {
                states.write(document.plan(), canvas.chart().state());
            }
        });
    }

    ChartCanvas canvas() {
        return canvas;
    }

    void firstLook(Consumer<Chart> look) {
        firstLook = look;
        look.accept(canvas.chart());
    }

    void showState() {
        status.show(plan, canvas.chart(), canvas.insertions().palette());
        notices.show(Notice.of(editor, canvas.chart().dates()));
        company.showSelections();
    }

    @Override
    public boolean setFocus() {
        return canvas.setFocus();
    }
}
