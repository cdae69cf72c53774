package org.planwright.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.planwright.chart.Chart;
import org.planwright.model.Element;
import org.planwright.model.Plan;

/** The chart's selection as the workbench sees it. With nothing selected, it is the plan. */
final class EditorSelection implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private final Supplier<Optional<Chart>> chart;
    private ISelection published = StructuredSelection.EMPTY;
    private boolean stale;

    EditorSelection(Supplier<Optional<Chart>> chart) {
        this.chart = chart;
    }

    /** Listing a large selection is too slow to do for every frame, so it is done only after this. */
    void invalidate() {
        stale = true;
    }

    /** Tells the listeners if the selection differs from what they know. */
    void publish() {
        ISelection current = stale ? chart.get().map(EditorSelection::of).orElse(StructuredSelection.EMPTY) : published;
        stale = false;
        if (!current.equals(published)) {
            published = current;
            SelectionChangedEvent event = new SelectionChangedEvent(this, current);
            listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
        }
    }

    private static StructuredSelection of(Chart chart) {
        List<Element> elements = chart.selection().elements();
        return new StructuredSelection(
                elements.isEmpty() ? List.of(chart.document().plan()) : elements);
    }

    @Override
    public ISelection getSelection() {
        return published;
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection structured) {
            chart.get().ifPresent(shown -> {
                shown.selection()
                        .set(structured.stream()
                                .filter(each -> each instanceof Element && !(each instanceof Plan))
                                .map(Element.class::cast)
                                .toList());
                shown.selection().lead().ifPresent(shown::reveal);
            });
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
