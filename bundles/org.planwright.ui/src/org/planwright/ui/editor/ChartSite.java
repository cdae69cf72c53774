package org.planwright.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.Chart;
import org.planwright.chart.view.Selection;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.text.Terms;

/** A plan editor whose plan has loaded, as commands and companions see it. */
public final class ChartSite {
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

    public <T extends EditorCompanion> T companion(Class<T> type) {
        return companions.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    public PlanEditor editor() {
        return editor;
    }

    public OpenPlan plan() {
        return editor.plan();
    }

    public ChartCanvas canvas() {
        return canvas;
    }

    public Chart chart() {
        return canvas.chart();
    }

    public PlanDocument document() {
        return chart().document();
    }

    public Selection selection() {
        return chart().selection();
    }

    public Shell shell() {
        return canvas.getShell();
    }

    public Pages pages() {
        return pages;
    }

    /** Runs an edit. A refusal is explained beside the selection, or in a dialog while another page covers that. */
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

    /** A new strip above the chart. It takes no room until {@link #showBar}. */
    public Composite addBar() {
        return addAbove(canvas);
    }

    /** Like a bar, but above all pages. */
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

    public void showBar(Composite bar, boolean shown) {
        ((GridData) bar.getLayoutData()).exclude = !shown;
        bar.setVisible(shown);
        bar.getParent().layout(true, true);
    }

    /** Room for a small control at the right end of the status line. */
    public Composite addStatusArea() {
        return status.addArea();
    }
}
