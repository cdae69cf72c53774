package org.planwright.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.view.ViewState;
import org.planwright.core.document.PlanDocument;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.profile.ViewStates;

/** The editor's content once the plan is loaded. */
final class ChartPage extends Composite {
    private final ChartSite site;
    private final StatusStrip status;
    private final NoticeBar notices;
    private final ColleagueMarks colleagues;
    private Consumer<Chart> firstLook = chart -> {};
    private boolean placed;

    ChartPage(Composite parent, PlanEditor editor, PlanDocument document, Palette palette) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        notices = new NoticeBar(this, choice -> canvas().attempt(choice));
        Composite stack = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
        Composite chartArea = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(chartArea);
        ChartCanvas canvas =
                new ChartCanvas(chartArea, document, palette, UserProfile.get().settings());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        Pages pages = new Pages(stack, chartArea, editor);
        status = new StatusStrip(this, editor.getSite().getPage(), pages);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
        colleagues = new ColleagueMarks(editor.plan(), canvas);
        site = new ChartSite(editor, canvas, pages, status);
        rememberView(canvas, UserProfile.get().viewStates());
    }

    private void rememberView(ChartCanvas canvas, ViewStates states) {
        Chart chart = canvas.chart();
        Optional<ViewState> remembered = states.read(chart.document().plan());
        remembered.ifPresent(chart::restore);
        // How much fits depends on the size, which is final only when painting starts.
        canvas.addListener(SWT.Resize, event -> {
            if (!placed) {
                remembered.ifPresentOrElse(chart::restore, chart.navigation()::showStart);
                firstLook.accept(chart);
            }
        });
        canvas.addPaintListener(event -> placed = true);
        canvas.addDisposeListener(event -> {
            if (placed && site.plan().session().isPresent()) {
                states.write(chart.document().plan(), chart.state());
            }
        });
    }

    ChartSite site() {
        return site;
    }

    ChartCanvas canvas() {
        return site.canvas();
    }

    void firstLook(Consumer<Chart> look) {
        firstLook = look;
        look.accept(site.chart());
    }

    /** What follows the plan and its file. */
    void showPlanState() {
        site.pages().followPlan();
        status.showPlan(site.plan());
        notices.show(Notice.of(site.editor(), site.dates()));
        colleagues.showSelections();
        site.chart().showing().setLegend(site.plan().styles().colourRules());
    }

    /** What follows scrolling, zooming and the tool in hand. */
    void showViewState() {
        status.showView(site.chart(), canvas().insertions().palette());
    }

    @Override
    public boolean setFocus() {
        return site.pages().isInFront(Pages.CHART)
                ? canvas().setFocus()
                : site.pages().front().setFocus();
    }
}
