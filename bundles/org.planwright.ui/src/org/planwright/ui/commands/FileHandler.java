package org.planwright.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.ui.canvas.Draft;
import org.planwright.ui.colleagues.CompareDialog;
import org.planwright.ui.editor.DocumentEditor;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.PasswordsDialog;
import org.planwright.ui.plans.Saving;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;
import org.planwright.ui.workbench.NewProjectDialog;
import org.planwright.ui.workbench.StartPage;

/** The File menu. */
public final class FileHandler extends ContextHandler implements IExecutableExtension, IElementUpdater {
    private Member member = Member.NEW;

    private enum Member {
        NEW,
        NEW_PROJECT,
        OPEN,
        EXAMPLE,
        START_PAGE,
        CLOSE,
        SAVE,
        SHARE,
        REFRESH,
        PASSWORDS,
        COMPARE
    }

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        member = Member.valueOf((String) data);
    }

    @Override
    protected boolean isEnabledIn(@Nullable Object evaluationContext) {
        Optional<OpenPlan> plan = ActiveEditor.in(evaluationContext)
                .map(DocumentEditor::plan)
                .filter(each -> each.document().isPresent());
        return switch (member) {
            // Also when the plan is clean: there may be text in a field that Save has to take along.
            case SAVE ->
                plan.filter(each -> !each.isShared() && !each.isReadOnly() || each.isDirty())
                        .isPresent();
            case SHARE -> plan.filter(each -> !each.isReadOnly()).isPresent();
            case PASSWORDS ->
                plan.filter(each -> each.session().isPresent() && !each.isReadOnly())
                        .isPresent();
            case COMPARE -> plan.isPresent();
            case REFRESH -> plan.filter(OpenPlan::isShared).isPresent();
            default -> true;
        };
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        IWorkbenchPage page = window.getActivePage();
        OpenPlans plans = OpenPlans.get();
        Optional<DocumentEditor> editor = ActiveEditor.in(event.getApplicationContext())
                .filter(each -> Draft.inFocus().map(Draft::commit).orElse(true));
        switch (member) {
            case NEW -> PlanEditor.open(page, plans.blank());
            case NEW_PROJECT -> NewProjectDialog.run(page);
            case OPEN -> FileChoice.toOpen(window.getShell()).forEach(file -> PlanEditor.open(page, plans.of(file)));
            case EXAMPLE -> PlanEditor.open(page, plans.example());
            case START_PAGE -> StartPage.open(page);
            // The platform's own handler is disabled while a view has the focus.
            case CLOSE -> page.closeEditor(page.getActiveEditor(), true);
            case SAVE ->
                editor.map(DocumentEditor::plan)
                        .filter(plan -> plan.isDirty() || plan.session().isEmpty())
                        .ifPresent(plan -> new Saving(plan, window.getShell()).save());
            case SHARE -> editor.ifPresent(FileHandler::switchMode);
            case PASSWORDS -> editor.ifPresent(each -> new PasswordsDialog(window.getShell(), each.plan()).open());
            case COMPARE ->
                editor.map(DocumentEditor::plan)
                        .ifPresent(plan -> FileChoice.onePlan(
                                        window.getShell(), Messages.get("compare.title"), plan.file())
                                .ifPresent(copy -> CompareDialog.compare(
                                        window.getShell(), plan.document().orElseThrow(), copy)));
            case REFRESH ->
                editor.map(DocumentEditor::plan).ifPresent(plan -> {
                    plan.session().ifPresent(PlanSession::refresh);
                    plan.styles().reload();
                });
        }
        return null;
    }

    private static void switchMode(DocumentEditor editor) {
        Shell shell = editor.getSite().getShell();
        boolean shared = editor.plan().isShared();
        List<String> others = editor.plan().colleagueNames();
        String warning =
                others.isEmpty() ? "" : Messages.get("share.stopOthers", Terms.list(others), others.size()) + "\n\n";
        if (!shared
                || MessageDialog.openConfirm(
                        shell,
                        Messages.get("share.stopTitle"),
                        Terms.literal(warning + Messages.get("share.stopQuestion")))) {
            new Saving(editor.plan(), shell).switchMode(shared ? Mode.SINGLE : Mode.SHARED);
        }
        editor.refreshCommands();
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(member == Member.SHARE
                && ActiveEditor.in(element.getServiceLocator())
                        .filter(editor -> editor.plan().isShared())
                        .isPresent());
    }
}
