package org.planwright.ui.tools.sets;

import org.eclipse.ui.IWorkbenchPage;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;
import org.planwright.ui.editor.Strip;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.tools.text.Messages;

/** Says above a plan set that it is one, and offers what can be done with it. */
public final class SetStrip implements EditorCompanion {
    @Override
    public void install(ChartSite site) {
        OpenPlan plan = site.plan();
        SetHandler.fileOf(plan).ifPresent(file -> {
            IWorkbenchPage page = site.editor().getSite().getPage();
            Strip strip = new Strip(site);
            strip.addLink(Messages.get("set.refresh"), () -> SetHandler.reopen(page, file));
            strip.addLink(Messages.get("set.edit"), () -> SetDialog.edit(page, file));
            strip.addLink(Messages.get("set.save"), site.editor()::doSaveAs);
            Runnable follower = () -> strip.say(SetHandler.fileOf(plan).isPresent() ? Messages.get("set.strip") : "");
            plan.addListener(follower);
            site.control().addDisposeListener(event -> plan.removeListener(follower));
            follower.run();
        });
    }
}
