package org.planwright.ui.editor;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.planwright.core.text.DateText;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.sets.PlanSet;
import org.planwright.storage.Pending;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.PasswordQuestion;
import org.planwright.ui.plans.PlanInput;
import org.planwright.ui.plans.Saving;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/**
 * Something that the user should know about a plan, and what they can do about it. Notices with one text are the same.
 *
 * @param closable false where it must be answered, or lasts as long as its cause
 */
record Notice(String text, boolean closable, List<Choice> choices) {
    record Choice(String label, Runnable action) {}

    /** The notices that apply now, the most urgent first. */
    static List<Notice> of(PlanEditor editor, DateText dates) {
        OpenPlan plan = editor.plan();
        Shell shell = editor.getSite().getShell();
        List<Notice> notices = new ArrayList<>();
        plan.session().ifPresent(session -> {
            session.pending().ifPresent(pending -> notices.add(pending(session, pending, shell, dates)));
            Choice saveCopy = new Choice(Messages.get("notice.saveCopy"), new Saving(plan, shell)::saveAs);
            Display display = shell.getDisplay();
            SyncStatus status = session.status();
            Optional.ofNullable(status.problem())
                    .filter(problem -> !status.unreachable())
                    .ifPresent(problem -> notices.add(new Notice(
                            problem,
                            false,
                            List.of(
                                    new Choice(
                                            Messages.get("notice.openAgain"),
                                            () -> display.asyncExec(() -> reopen(editor, Optional.empty()))),
                                    saveCopy))));
            Optional.ofNullable(status.problem())
                    .filter(problem -> status.unreachable() && status.waiting() > 0)
                    .ifPresent(problem ->
                            notices.add(new Notice(Messages.get("notice.unreachable", problem), true, List.of())));
            session.profileProblem()
                    .filter(problem -> OpenPlan.hasUnkeptEdits(session))
                    .ifPresent(problem -> notices.add(new Notice(problem, false, List.of(saveCopy))));
            session.lockedOutColleagues()
                    .ifPresent(sentence -> notices.add(new Notice(
                            sentence,
                            true,
                            List.of(new Choice(
                                    Messages.get("notice.admit"), new Saving(plan, shell)::admitColleagues)))));
            session.readOnly()
                    .ifPresent(reason -> notices.add(new Notice(
                            reason,
                            false,
                            List.of(
                                    new Choice(
                                            Messages.get("notice.reopen"),
                                            () -> display.asyncExec(() -> reopenToEdit(editor, session))),
                                    saveCopy))));
        });
        plan.importReport().flatMap(report -> imported(plan, report, shell)).ifPresent(notices::add);
        plan.warning().ifPresent(warning -> notices.add(new Notice(warning, true, List.of())));
        plan.styles().problems().forEach(problem -> notices.add(new Notice(problem, true, List.of())));
        return notices;
    }

    /** A set has a strip of its own, so only what it lacks is news. */
    private static Optional<Notice> imported(OpenPlan plan, ImportReport report, Shell shell) {
        boolean set = plan.file().filter(PlanSet::isNamedLikeASet).isPresent();
        String text = set
                ? Messages.get("notice.partOfSet", report.summary())
                : Messages.get("import.notice", report.summary());
        if (report.losses().isEmpty()) {
            return set ? Optional.empty() : Optional.of(new Notice(text, true, List.of()));
        }
        Runnable explain = () -> MessageDialog.openInformation(
                shell,
                set ? plan.name() : Messages.get("import.title"),
                Terms.literal(String.join("\n\n", report.losses())));
        return Optional.of(new Notice(text, true, List.of(new Choice(Messages.get("import.losses"), explain))));
    }

    private static void reopenToEdit(PlanEditor editor, PlanSession session) {
        Optional<String> password = session.hasEditPassword()
                ? PasswordQuestion.ask(
                        editor.getSite().getShell(), Messages.get("notice.reopen"), Messages.get("passwords.edit"))
                : Optional.empty();
        if (password.isPresent() || !session.hasEditPassword()) {
            reopen(editor, password);
        }
    }

    /** A plan stays open while any editor shows it, so it is closed in every window first. */
    private static void reopen(PlanEditor editor, Optional<String> password) {
        OpenPlan plan = editor.plan();
        IWorkbenchPage here = editor.getSite().getPage();
        // The notice has just offered to save a copy.
        boolean ask = !plan.isOutOfStep();
        for (IWorkbenchWindow window : here.getWorkbenchWindow().getWorkbench().getWorkbenchWindows()) {
            IWorkbenchPage page = window.getActivePage();
            if (!page.closeEditors(
                    page.findEditors(new PlanInput(plan), PlanEditor.ID, IWorkbenchPage.MATCH_INPUT), ask)) {
                return;
            }
        }
        password.ifPresent(plan::offerPassword);
        PlanEditor.open(here, plan);
    }

    private static Notice pending(PlanSession session, Pending pending, Shell shell, DateText dates) {
        String last = dates.start(
                LocalDateTime.ofInstant(pending.last(), ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES));
        String text = pending.kind() == Pending.Kind.CRASH
                ? Messages.get("notice.crash", pending.edits(), last)
                : Messages.get("notice.diverged", pending.edits(), last);
        return new Notice(
                pending.formerFile()
                        .map(former -> Messages.get("notice.renamed", pending.edits(), last, former))
                        .orElse(text),
                false,
                List.of(
                        new Choice(Messages.get("notice.replay"), () -> session.resolvePending(true)),
                        new Choice(Messages.get("notice.discard"), () -> {
                            if (MessageDialog.openConfirm(
                                    shell,
                                    Messages.get("notice.discard"),
                                    Messages.get("notice.discardQuestion", pending.edits()))) {
                                session.resolvePending(false);
                            }
                        })));
    }
}
