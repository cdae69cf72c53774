package org.planwright.ui.editor;

import java.time.LocalDate;
import java.util.Locale;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.view.Marks;
import org.planwright.chart.view.Selection;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.ui.plans.OpenPlan;

/**
 * An editor whose document has loaded, as pages, commands, views and companions see it. It belongs to the UI thread.
 * Only what works on the Gantt chart itself needs a {@link ChartSite}.
 */
public interface DocumentSite {
    DocumentEditor editor();

    OpenPlan plan();

    PlanDocument document();

    /** One for all pages of the editor. */
    Selection selection();

    /** The listener stays for as long as the site. */
    void onSelectionChange(Runnable listener);

    /** What is drawn on elements without being part of them: colleagues' selections and changes, and warnings. */
    Marks marks();

    /**
     * The listener runs whenever the selection, the marks or the theme may have changed, which can be many times for
     * one frame. It stays for as long as the site.
     */
    void onLookChange(Runnable listener);

    Theme theme();

    DateText dates();

    Locale locale();

    LocalDate today();

    /** Disposed when the site ends, so listeners on the document or the workbench can be tied to it. */
    Control control();

    Shell shell();

    Pages pages();

    /** Runs an edit. A {@link Refusal} is explained to the user, and not passed on. */
    void attempt(Runnable edit);

    /** Ends a drag without its edit, before a command changes the document under it. */
    void cancelGesture();

    /** A new strip above all pages. It takes no room until {@link #showBar}. */
    Composite addBanner();

    void showBar(Composite bar, boolean shown);

    /** @throws java.util.NoSuchElementException if no companion of the type is installed */
    <T extends EditorCompanion> T companion(Class<T> type);
}
