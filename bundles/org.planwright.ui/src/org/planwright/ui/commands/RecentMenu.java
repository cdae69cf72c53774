package org.planwright.ui.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** The entries of File > Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<Path> files = UserProfile.get().recent().list();
        if (files.isEmpty()) {
            Action none = new Action(Messages.get("start.noRecent")) {};
            none.setEnabled(false);
            return new IContributionItem[] {new ActionContributionItem(none)};
        }

        return files.stream()
                .map(file -> new ActionContributionItem(new Action(Terms.entry(file.toString())) {
                    @Override
                    public void run() {
                        PlanEditor.open(
                                PlatformUI.getWorkbench()
                                        .getActiveWorkbenchWindow()
                                        .getActivePage(),
                                OpenPlans.get().of(file));
                    }
                }))
                .toArray(IContributionItem[]::new);
    }
}
