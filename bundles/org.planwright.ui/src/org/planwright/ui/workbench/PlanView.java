package org.planwright.ui.workbench;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.ElementIndex;
import org.planwright.model.Cell;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.ui.editor.DocumentEditor;
import org.planwright.ui.editor.DocumentSite;

/** A view of the plan in the front editor. It follows that plan a few times a second at most. */
public abstract class PlanView extends ViewPart {
    private static final Duration PAUSE = Duration.ofMillis(150);

    private final Runnable follower = this::refreshLater;
    private final IPartListener2 parts = new EditorFollower();
    private @Nullable Throttler refresher;
    private @Nullable DocumentEditor editor;

    protected abstract Control create(Composite parent);

    /** Shows the present state, which is empty without a loaded plan. */
    protected abstract void refresh(Control content);

    @Override
    public final void createPartControl(Composite parent) {
        Control content = create(parent);
        refresher = new Throttler(parent.getDisplay(), PAUSE, () -> {
            if (!content.isDisposed() && getSite().getPage().isPartVisible(this)) {
                refresh(content);
            }
        });
        getSite().getPage().addPartListener(parts);
        follow(getSite().getPage().getActiveEditor());
    }

    /** Empty while no editor with a loaded plan is in front. */
    protected final Optional<DocumentSite> shownSite() {
        return Optional.ofNullable(editor).flatMap(DocumentEditor::site);
    }

    /** Selects, in the editor, those of the elements that are still in the plan. A cell stands for its row. */
    protected final void reveal(Stream<String> ids) {
        shownSite().ifPresent(shown -> {
            ElementIndex index = shown.document().index();
            List<Element> elements = ids.flatMap(id -> index.find(id).stream())
                    .filter(element -> !(element instanceof Conflict))
                    .map(element -> element instanceof Cell ? (Element) element.eContainer() : element)
                    .distinct()
                    .toList();
            shown.editor().getSite().getSelectionProvider().setSelection(new StructuredSelection(elements));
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
        DocumentEditor next = front instanceof DocumentEditor shown ? shown : null;
        if (next != editor) {
            Optional.ofNullable(editor).ifPresent(old -> old.plan().removeListener(follower));
            Optional.ofNullable(next).ifPresent(now -> now.plan().addListener(follower));
            editor = next;
        }
        refreshLater();
    }

    protected final void refreshLater() {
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
