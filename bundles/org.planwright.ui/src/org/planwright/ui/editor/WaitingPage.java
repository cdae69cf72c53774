package org.planwright.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.planwright.exchange.Formats;
import org.planwright.storage.repair.Repair;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.plans.Failure;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** What the editor shows until it has a plan: progress with a way to cancel, or what keeps it closed and what helps. */
final class WaitingPage extends Composite {
    private static final int FIELD_WIDTH = 320;

    private static final int MOST_LOSSES = 10;

    private final OpenPlan plan;

    WaitingPage(Composite parent, OpenPlan plan, IWorkbenchPage page) {
        super(parent, SWT.NONE);
        this.plan = plan;
        setBackground(Colours.toSwt(Colours.theme(getDisplay()).paper()));
        setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(48, 48).spacing(0, 14).applyTo(this);
        plan.failure().ifPresentOrElse(failure -> explain(failure, page), () -> {
            text(Messages.get("job.open", plan.name())).setFont(JFaceResources.getHeaderFont());
            GridDataFactory.swtDefaults()
                    .hint(FIELD_WIDTH, SWT.DEFAULT)
                    .applyTo(new ProgressBar(this, SWT.INDETERMINATE));
            Controls.button(buttons(), IDialogConstants.CANCEL_LABEL, plan::cancelLoading);
        });
    }

    private void explain(Failure failure, IWorkbenchPage page) {
        text(switch (failure.kind()) {
                    case PASSWORD -> Messages.get("open.protected", plan.name());
                    case IN_USE -> Messages.get("open.inUse", plan.name());
                    case DAMAGED, OTHER -> Messages.get("open.failed", plan.name());
                })
                .setFont(JFaceResources.getHeaderFont());
        text(failure.message());
        if (failure.kind() == Failure.Kind.PASSWORD) {
            text(Messages.get("open.password"));
            Text password = new Text(this, SWT.BORDER | SWT.PASSWORD);
            GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(password);
            Runnable open = () -> plan.load(password.getText(), false);
            password.addListener(SWT.DefaultSelection, event -> open.run());
            Controls.button(buttons(), Messages.get("open.open"), open);
            return;
        }
        Composite buttons = buttons();
        if (failure.kind() == Failure.Kind.IN_USE) {
            Controls.button(buttons, Messages.get("open.readOnly"), () -> plan.retry(true));
        } else if (failure.kind() == Failure.Kind.DAMAGED) {
            Controls.button(buttons, Messages.get("open.recover"), () -> recover(page));
        }
        plan.file()
                .filter(file -> failure.kind() == Failure.Kind.OTHER && !FileDrop.isNamedLikeAPlan(file))
                .ifPresent(file -> Controls.button(
                        buttons,
                        Messages.get("open.withOptions"),
                        () -> FileDrop.startImport(page.getWorkbenchWindow(), file)));
        Controls.button(buttons, Messages.get("open.retry"), () -> plan.retry(false));
    }

    private void recover(IWorkbenchPage page) {
        Shell shell = getShell();
        Path damaged = plan.file().orElseThrow();
        String title = Messages.get("recover.title");
        FileChoice.toSave(shell, Messages.get("recover.name", Formats.titleOf(damaged)), Optional.of(damaged))
                .ifPresent(target -> Waiting.withPassword(
                                shell, title, password -> monitor -> Repair.repair(damaged, target, password, monitor))
                        .ifPresent(report -> {
                            PlanEditor.open(page, OpenPlans.get().of(target));
                            MessageDialog.openInformation(
                                    shell,
                                    title,
                                    Terms.literal(Stream.concat(
                                                            Stream.of(report.summary()),
                                                            report.losses().stream()
                                                                    .limit(MOST_LOSSES))
                                                    .collect(Collectors.joining("\n\n"))
                                            + (report.losses().size() > MOST_LOSSES
                                                    ? Messages.get(
                                                            "recover.more",
                                                            report.losses().size() - MOST_LOSSES)
                                                    : "")));
                        }));
    }

    private Label text(String text) {
        Label label = new Label(this, SWT.WRAP);
        label.setText(Terms.literal(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private Composite buttons() {
        Composite row = new Composite(this, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(8).applyTo(row);
        return row;
    }
}
