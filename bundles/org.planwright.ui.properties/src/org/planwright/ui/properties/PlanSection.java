package org.planwright.ui.properties;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabContents;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.model.Element;
import org.planwright.ui.editor.PlanEditor;

/** A section that shows the selected elements of one type, and follows the plan while it is in view. */
abstract class PlanSection<T extends Element> extends AbstractPropertySection {
    private final Class<T> type;
    private final PlanListener follower = delta -> refreshLater();
    private @Nullable PlanPropertyPage page;
    private List<String> ids = List.of();
    private boolean refreshing;

    PlanSection(Class<T> type) {
        this.type = type;
    }

    abstract void create(Composite parent);

    @Override
    public final void createControls(Composite parent, TabbedPropertySheetPage owner) {
        super.createControls(parent, owner);
        page = (PlanPropertyPage) owner;
        create(parent);
        PlanDocument document = chart().document();
        document.addListener(follower);
        parent.addDisposeListener(event -> document.removeListener(follower));
    }

    @Override
    public void setInput(IWorkbenchPart part, ISelection selection) {
        super.setInput(part, selection);
        ids = ((IStructuredSelection) selection)
                .stream()
                        .filter(type::isInstance)
                        .map(each -> ((Element) each).getId())
                        .toList();
    }

    /** Those of the shown elements that are still in the plan. */
    final List<T> elements() {
        ElementIndex index = chart().document().index();
        return ids.stream().flatMap(id -> index.find(id, type).stream()).toList();
    }

    final PlanEditor editor() {
        return Objects.requireNonNull(page).editor();
    }

    /** There is a selection, and so a section, only once the plan has loaded. */
    final Chart chart() {
        return editor().chart().orElseThrow();
    }

    private void refreshLater() {
        if (!refreshing) {
            refreshing = true;
            Control control = Objects.requireNonNull(page).getControl();
            control.getDisplay().asyncExec(() -> {
                refreshing = false;
                TabContents tab = control.isDisposed()
                        ? null
                        : Objects.requireNonNull(page).getCurrentTab();
                if (tab != null
                        && editor().chart().isPresent()
                        && List.of(tab.getSections()).contains(this)) {
                    refresh();
                }
            });
        }
    }
}
