package org.planwright.ui.outline;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.planwright.chart.Chart;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Slot;
import org.planwright.core.query.Rows;
import org.planwright.model.Element;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.text.Icon;
import org.planwright.ui.text.Terms;

/** Shows the plan as a tree, and keeps one selection with the chart. */
public final class PlanOutlinePage extends ContentOutlinePage {
    /** A native tree is slow with many more items, so longer lists end in an entry that shows the next. */
    private static final int SIBLINGS = 200;

    private static final Duration PAUSE = Duration.ofMillis(200);

    private final PlanEditor editor;
    private final Set<Element> restructured = new HashSet<>();
    private final Set<Element> renamed = new HashSet<>();
    private boolean following;

    public PlanOutlinePage(PlanEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tree.getControl());
        tree.setUseHashlookup(true);
        tree.setDisplayIncrementally(SIBLINGS);
        tree.setContentProvider(new PlanTree());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                element -> Terms.name((Linkable) element),
                element -> images.get(icon(element).descriptor())));
        editor.whenLoaded(tree.getControl(), this::show);
    }

    private static Icon icon(Object entry) {
        Object element = entry instanceof Row row
                ? Rows.task(row).<Object>map(task -> task).orElse(row)
                : entry;
        if (element instanceof Schedule schedule) {
            return schedule.getTiming().isPoint() ? Icon.MILESTONE : Icon.BAR;
        }
        return element instanceof Memo ? Icon.MEMO : Icon.ROW;
    }

    private void show(Chart chart) {
        TreeViewer tree = getTreeViewer();
        PlanDocument document = chart.document();
        tree.setInput(document.plan());
        Throttler refresher = new Throttler(tree.getControl().getDisplay(), PAUSE, this::refresh);
        PlanListener follower = delta -> {
            delta.touched().forEach(this::note);
            refresher.throttledExec();
        };
        ISelectionProvider chartSelection = editor.getSite().getSelectionProvider();
        ISelectionChangedListener selectionFollower = event -> followSelection();
        document.addListener(follower);
        chartSelection.addSelectionChangedListener(selectionFollower);
        tree.getControl().addDisposeListener(event -> {
            document.removeListener(follower);
            chartSelection.removeSelectionChangedListener(selectionFollower);
        });
        followSelection();
    }

    /** A new name or bar can make a row one task, or end that. */
    private void note(Slot slot) {
        if (refreshesAll()) {
            return;
        }
        Element owner =
                slot.owner() instanceof Schedule bar && bar.eContainer() instanceof Row row ? row : slot.owner();
        if (slot.feature() instanceof EReference || slot.feature() == PlanPackage.Literals.LINKABLE__TEXT) {
            restructured.add(owner);
        }
        renamed.add(owner);
        renamed.add(slot.owner());
    }

    /** Past this many changes one refresh of the tree is cheaper, and further ones need not be noted. */
    private boolean refreshesAll() {
        return restructured.size() + renamed.size() > SIBLINGS;
    }

    private void refresh() {
        TreeViewer tree = getTreeViewer();
        if (!tree.getControl().isDisposed()) {
            quietly(() -> {
                if (refreshesAll()) {
                    tree.refresh();
                } else {
                    restructured.forEach(parent -> tree.refresh(parent, false));
                    renamed.stream().filter(Linkable.class::isInstance).forEach(element -> tree.update(element, null));
                }
            });
            restructured.clear();
            renamed.clear();
        }
    }

    /** While the user works in the tree, its selection is the source. */
    private void followSelection() {
        if (!getControl().isFocusControl()) {
            List<Linkable> selected = editor.chart().stream()
                    .flatMap(chart -> chart.selection().stream(Linkable.class))
                    .map(PlanTree::entryOf)
                    .limit(SIBLINGS)
                    .toList();
            quietly(() -> getTreeViewer().setSelection(new StructuredSelection(selected), true));
        }
    }

    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        if (!following) {
            editor.getSite().getSelectionProvider().setSelection(event.getSelection());
            editor.publishSelection();
            super.selectionChanged(event);
        }
    }
}
