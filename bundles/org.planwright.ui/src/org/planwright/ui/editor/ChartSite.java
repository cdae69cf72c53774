package org.planwright.ui.editor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.view.Marks;
import org.planwright.chart.view.Selection;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.text.Terms;

/** The site of a plan editor, which has a Gantt chart as its first page. */
public final class ChartSite implements DocumentSite {
    private final PlanEditor editor;
    private final ChartCanvas canvas;
    private final Pages pages;
    private final StatusStrip status;
    private final List<EditorCompanion> companions = new ArrayList<>();

    ChartSite(PlanEditor editor, ChartCanvas canvas, Pages pages, StatusStrip status) {
        this.editor = editor;
        this.canvas = canvas;
        this.pages = pages;
        this.status = status;
    }

    void installCompanions() {
        for (IConfigurationElement part : EditorParts.of("companion")) {
            SafeRunner.run(() -> {
                EditorCompanion companion = (EditorCompanion) part.createExecutableExtension("class");
                companions.add(companion);
                companion.install(this);
            });
        }
    }

    @Override
    public <T extends EditorCompanion> T companion(Class<T> type) {
        return companions.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public PlanEditor editor() {
        return editor;
    }

    @Override
    public OpenPlan plan() {
        return editor.plan();
    }

    public ChartCanvas canvas() {
        return canvas;
    }

    public Chart chart() {
        return canvas.chart();
    }

    @Override
    public PlanDocument document() {
        return chart().document();
    }

    @Override
    public Selection selection() {
        return chart().selection();
    }

    @Override
    public void onSelectionChange(Runnable listener) {
        chart().onSelectionChange(listener);
    }

    @Override
    public Marks marks() {
        return chart().marks();
    }

    @Override
    public void onLookChange(Runnable listener) {
        chart().onViewChange(listener);
    }

    @Override
    public Theme theme() {
        return canvas.theme();
    }

    @Override
    public DateText dates() {
        return chart().dates();
    }

    @Override
    public Locale locale() {
        return chart().locale();
    }

    @Override
    public LocalDate today() {
        return chart().today();
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public Shell shell() {
        return canvas.getShell();
    }

    @Override
    public Pages pages() {
        return pages;
    }

    /** A refusal is explained beside the selection, or in a dialog while another page covers that. */
    @Override
    public void attempt(Runnable edit) {
        if (pages.isInFront(Pages.CHART)) {
            canvas.attempt(edit);
            return;
        }
        try {
            edit.run();
        } catch (Refusal refusal) {
            MessageDialog.openWarning(shell(), plan().name(), Terms.literal(refusal.getMessage()));
        }
    }

    @Override
    public void cancelGesture() {
        canvas.cancelGesture();
    }

    /** A new strip above the chart. It takes no room until {@link #showBar}. */
    public Composite addBar() {
        return addAbove(canvas);
    }

    @Override
    public Composite addBanner() {
        return addAbove(canvas.getParent().getParent());
    }

    private static Composite addAbove(Control below) {
        Composite bar = new Composite(below.getParent(), SWT.NONE);
        bar.moveAbove(below);
        bar.setVisible(false);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
        return bar;
    }

    @Override
    public void showBar(Composite bar, boolean shown) {
        Controls.setShown(bar, shown);
        bar.getParent().layout(true, true);
    }

    /** Room for a small control at the right end of the status line. */
    public Composite addStatusArea() {
        return status.addArea();
    }
}
