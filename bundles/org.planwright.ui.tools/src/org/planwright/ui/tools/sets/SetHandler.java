package org.planwright.ui.tools.sets;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.exchange.sets.PlanSet;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.commands.ContextHandler;
import org.planwright.ui.editor.DocumentEditor;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.PlanInput;

/** New Plan Set, and the commands on the set in front. */
public final class SetHandler extends ContextHandler implements IExecutableExtension {
    private Member member = Member.NEW;

    private enum Member {
        NEW,
        EDIT,
        REFRESH
    }

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        member = Member.valueOf((String) data);
    }

    /** Empty for any other plan, and once the set has been saved as a plan. */
    static Optional<Path> fileOf(OpenPlan plan) {
        return plan.file().filter(file -> plan.session().isEmpty() && PlanSet.isNamedLikeASet(file));
    }

    private static Optional<Path> inFront(@Nullable Object evaluationContext) {
        return ActiveEditor.in(evaluationContext).map(DocumentEditor::plan).flatMap(SetHandler::fileOf);
    }

    @Override
    protected boolean isEnabledIn(@Nullable Object evaluationContext) {
        return member == Member.NEW || inFront(evaluationContext).isPresent();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        switch (member) {
            case NEW -> SetDialog.create(page);
            case EDIT -> inFront(event.getApplicationContext()).ifPresent(file -> SetDialog.edit(page, file));
            case REFRESH -> inFront(event.getApplicationContext()).ifPresent(file -> reopen(page, file));
        }
        return null;
    }

    /** Reads the set and its plans again. Closing it first offers to save what was edited in it. */
    static void reopen(IWorkbenchPage page, Path file) {
        PlanInput input = new PlanInput(OpenPlans.get().of(file));
        if (Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .map(IWorkbenchWindow::getActivePage)
                .allMatch(each ->
                        each.closeEditors(each.findEditors(input, PlanEditor.ID, IWorkbenchPage.MATCH_INPUT), true))) {
            PlanEditor.open(page, OpenPlans.get().of(file));
        }
    }
}
