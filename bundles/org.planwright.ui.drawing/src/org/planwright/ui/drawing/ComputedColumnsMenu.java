package org.planwright.ui.drawing;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.planwright.core.totals.ColumnType;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.text.Terms;

/** An entry for each column that an installed feature computes. */
public final class ComputedColumnsMenu extends CompoundContributionItem implements IWorkbenchContribution {
    private IServiceLocator locator = PlatformUI.getWorkbench();

    @Override
    public void initialize(IServiceLocator serviceLocator) {
        locator = serviceLocator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return ActiveEditor.chartIn(locator).stream()
                .flatMap(site -> ColumnType.contributed().stream().map(type -> entry(site, type)))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem entry(ChartSite site, ColumnType type) {
        Action action = new Action(Terms.entry(Terms.of(type))) {
            @Override
            public void run() {
                site.attempt(() -> site.canvas().insertions().column(Terms.of(type), type));
            }
        };
        action.setEnabled(!site.plan().isReadOnly() && site.pages().isInFront(Pages.CHART));
        return new ActionContributionItem(action);
    }
}
