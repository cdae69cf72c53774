package org.planwright.ui.colleagues;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.core.change.Change;
import org.planwright.core.document.ElementIndex;
import org.planwright.model.Cell;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.ui.editor.PlanEditor;

/** A view of the plan in the front editor. It follows that plan a few times a second at most. */
public abstract class PlanView extends ViewPart {
    private static final Duration PAUSE = Duration.ofMillis(150);

    private final Runnable follower = this::refreshLater;
    private final IPartListener2 parts = new EditorFollower();
    private @Nullable Throttler refresher;
    private @Nullable PlanEditor editor;
    private int requests;

    abstract Control create(Composite parent);

    /** Shows the present state, which is empty without a loaded plan. The history comes oldest first. */
    abstract void refresh(List<Change> history);

    /** Reading the history costs time, which a view can save while it has nothing to show. */
    boolean needsHistory(Chart chart) {
        return true;
    }

    @Override
    public final void createPartControl(Composite parent) {
        Control content = create(parent);
        refresher = new Throttler(parent.getDisplay(), PAUSE, () -> {
            if (!content.isDisposed() && getSite().getPage().isPartVisible(this)) {
                readHistory(content);
            }
        });
        getSite().getPage().addPartListener(parts);
        follow(getSite().getPage().getActiveEditor());
    }

    /** Entries are parsed when they are first read, so that happens in a job. Only the latest request is answered. */
    private void readHistory(Control content) {
        int request = ++requests;
        Display display = content.getDisplay();
        List<Change> unread = editor().filter(
                        shown -> needsHistory(shown.chart().orElseThrow()))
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

    final Optional<PlanEditor> editor() {
        return Optional.ofNullable(editor).filter(shown -> shown.chart().isPresent());
    }

    /** Selects, in the chart, those of the elements that are still in the plan. A cell stands for its row. */
    final void reveal(Stream<String> ids) {
        editor().ifPresent(shown -> {
            ElementIndex index = shown.chart().orElseThrow().document().index();
            List<Element> elements = ids.flatMap(id -> index.find(id).stream())
                    .filter(element -> !(element instanceof Conflict))
                    .map(element -> element instanceof Cell ? (Element) element.eContainer() : element)
                    .distinct()
                    .toList();
            shown.getSite().getSelectionProvider().setSelection(new StructuredSelection(elements));
        });
    }

    /** The Properties view goes on showing the editor's selection while this view is active. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IContributedContentsView.class
                ? type.cast((IContributedContentsView) () -> getSite().getPage().getActiveEditor())
                : super.getAdapter(type);
    }

    private void follow(@Nullable IEditorPart front) {
        PlanEditor next = front instanceof PlanEditor plan ? plan : null;
        if (next != editor) {
            Optional.ofNullable(editor).ifPresent(old -> old.plan().removeListener(follower));
            Optional.ofNullable(next).ifPresent(now -> now.plan().addListener(follower));
            editor = next;
        }
        refreshLater();
    }

    final void refreshLater() {
        Optional.ofNullable(refresher).ifPresent(Throttler::throttledExec);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        follow(null);
        super.dispose();
    }

    private final class EditorFollower implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            partBroughtToTop(part);
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part.getPart(false) instanceof IEditorPart front) {
                follow(front);
            }
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            refreshLater();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
                follow(null);
            }
        }
    }
}
