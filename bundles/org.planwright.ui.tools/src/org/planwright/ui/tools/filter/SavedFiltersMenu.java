package org.planwright.ui.tools.filter;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.planwright.core.filter.RowFilter;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.text.Terms;

/** An entry for each saved filter of the plan in front. */
public final class SavedFiltersMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return ActiveEditor.chartIn(PlatformUI.getWorkbench().getActiveWorkbenchWindow()).map(ActiveFilter::of).stream()
                .flatMap(active -> active.store().saved().entrySet().stream()
                        .map(saved -> entry(active, saved.getKey(), saved.getValue())))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem entry(ActiveFilter active, String name, RowFilter filter) {
        Action action = new Action(Terms.entry(name), IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                active.set(filter.equals(active.get()) ? RowFilter.NONE : filter);
            }
        };
        action.setChecked(filter.equals(active.get()));
        return new ActionContributionItem(action);
    }
}
