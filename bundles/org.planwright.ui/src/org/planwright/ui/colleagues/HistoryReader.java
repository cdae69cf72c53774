package org.planwright.ui.colleagues;

import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.planwright.core.change.Change;
import org.planwright.core.document.PlanDocument;
import org.planwright.ui.workbench.PlanView;

/** A view that needs the plan's history. Entries are parsed when they are first read, so that happens in a job. */
abstract class HistoryReader extends PlanView {
    private int requests;

    /** Shows the present state, which is empty without a loaded plan. The history comes oldest first. */
    abstract void refresh(List<Change> history);

    /** Reading the history costs time, which a view can save while it has nothing to show. */
    boolean needsHistory(PlanDocument document) {
        return true;
    }

    /** Only the latest request is answered. */
    @Override
    protected final void refresh(Control content) {
        int request = ++requests;
        Display display = content.getDisplay();
        List<Change> unread = shownSite()
                .filter(shown -> needsHistory(shown.document()))
                .map(shown -> shown.plan().history())
                .orElse(List.of());
        Job.createSystem(getPartName(), (ICoreRunnable) monitor -> {
                    List<Change> history = List.copyOf(unread);
                    display.asyncExec(() -> {
                        if (request == requests && !content.isDisposed()) {
                            refresh(history);
                        }
                    });
                })
                .schedule();
    }
}
