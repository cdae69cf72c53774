package org.planwright.ui.editor;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** What the editor shows until it has a plan: progress with a way to cancel, or why the plan could not be opened. */
final class WaitingPage extends Composite {
    WaitingPage(Composite parent, OpenPlan plan) {
        super(parent, SWT.NONE);
        setBackground(Colours.toSwt(Colours.theme(getDisplay()).paper()));
        setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(48, 48).spacing(0, 14).applyTo(this);
        boolean failed = plan.failure().isPresent();

        Label title = new Label(this, SWT.WRAP);
        title.setFont(JFaceResources.getHeaderFont());
        title.setText(Terms.literal(
                failed ? Messages.get("open.failed", plan.name()) : Messages.get("job.open", plan.name())));
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT);
        wide.applyTo(title);
        if (failed) {
            Label reason = new Label(this, SWT.WRAP);
            reason.setText(Terms.literal(plan.failure().orElseThrow()));
            wide.applyTo(reason);
        } else {
            GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).applyTo(new ProgressBar(this, SWT.INDETERMINATE));
        }
        Button button = new Button(this, SWT.PUSH);
        button.setText(failed ? Messages.get("open.retry") : IDialogConstants.CANCEL_LABEL);
        button.addListener(
                SWT.Selection, event -> (failed ? (Runnable) plan::load : (Runnable) plan::cancelLoading).run());
    }
}
