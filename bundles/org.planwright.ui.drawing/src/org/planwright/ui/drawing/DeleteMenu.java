package org.planwright.ui.drawing;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.planwright.chart.gestures.Selections;
import org.planwright.core.words.Names;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.text.Terms;

/** Delete in the context menu. A click on empty canvas selects a row, so the entry says if a row would go. */
public final class DeleteMenu extends CompoundContributionItem implements IWorkbenchContribution {
    private IServiceLocator locator = PlatformUI.getWorkbench();

    @Override
    public void initialize(IServiceLocator serviceLocator) {
        locator = serviceLocator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        CommandContributionItemParameter entry = new CommandContributionItemParameter(
                locator, null, IWorkbenchCommandConstants.EDIT_DELETE, CommandContributionItem.STYLE_PUSH);
        ActiveEditor.chartIn(locator)
                .filter(site -> site.pages().isInFront(Pages.CHART))
                .map(site -> new Selections(site.chart()).rowsToDelete())
                .filter(rows -> !rows.isEmpty())
                .ifPresent(rows -> entry.label = Terms.literal(
                        rows.size() > 1
                                ? Messages.get("delete.rows", rows.size())
                                : rows.get(0).getText().isBlank()
                                        ? Messages.get("delete.namelessRow")
                                        : Messages.get("delete.row", Names.of(rows))));
        return new IContributionItem[] {new CommandContributionItem(entry)};
    }
}
