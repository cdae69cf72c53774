package org.planwright.ui.properties.styles;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.UndoHistory;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.Saving;

/** The plan that holds the styles being edited: the editor's own, or a file that is open for as long as this is. */
final class Shelf {
    private final DocumentSite site;
    private final OpenPlan plan;
    private final boolean unsavedBefore;
    private OptionalLong start = OptionalLong.empty();

    Shelf(DocumentSite site, Optional<Path> file) {
        this.site = site;
        plan = file.map(OpenPlans.get()::of).orElse(site.plan());
        unsavedBefore = plan.isDirty();
        plan.attach();
    }

    OpenPlan plan() {
        return plan;
    }

    /** Empty while it loads. */
    Optional<PlanDocument> document() {
        if (start.isEmpty()) {
            plan.document()
                    .ifPresent(document ->
                            start = OptionalLong.of(document.history().position()));
        }
        return plan.document();
    }

    /** The last step, if it was made since this was opened. */
    Optional<String> undoLabel() {
        return document()
                .map(PlanDocument::history)
                .filter(history -> history.position() != start.getAsLong())
                .flatMap(UndoHistory::undoLabel);
    }

    /**
     * Saves a file, unless an editor has unsaved work in it. If that fails it gets an editor, so that nothing is lost.
     */
    void close(Shell shell) {
        boolean edited = plan.document()
                .filter(document -> document.lastChange().counter() > 0)
                .isPresent();
        if (plan != site.plan() && edited && !unsavedBefore && !plan.isReadOnly()) {
            if (!new Saving(plan, shell).save()) {
                PlanEditor.open(site.editor().getSite().getPage(), plan);
            }
            StyleRefresh.everywhere();
        }
        plan.detach();
    }
}
