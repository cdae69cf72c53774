package org.planwright.ui.canvas;

import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.edit.Following;
import org.planwright.core.words.Names;
import org.planwright.ui.profile.Settings;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Asks what is to move along with the end of a linked schedule, unless the answer is remembered. */
final class FollowQuestion extends Dialog {
    private final Settings settings;
    private final String question;
    private Following answer;
    private boolean remember;

    private FollowQuestion(Shell parent, Settings settings, String question) {
        super(parent);
        this.settings = settings;
        this.question = question;
        answer = settings.get(ChartSettings.FOLLOWING);
        remember = settings.find(ChartSettings.FOLLOWING).isPresent();
    }

    static Following.Question of(Shell parent, Settings settings, boolean askAgain) {
        return (schedule, days) -> settings.find(ChartSettings.FOLLOWING)
                .filter(known -> !askAgain)
                .or(() -> {
                    FollowQuestion dialog = new FollowQuestion(
                            parent,
                            settings,
                            days > 0
                                    ? Messages.get("follow.later", Names.of(schedule), days)
                                    : Messages.get("follow.earlier", Names.of(schedule), -days));
                    return dialog.open() == OK ? Optional.of(dialog.answer) : Optional.empty();
                });
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.get("follow.title"));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.WRAP).setText(Terms.literal(question));
        choice(area, Following.SUCCESSORS, Messages.get("follow.successors"));
        choice(area, Following.SUCCESSORS_BY_CALENDAR_DAYS, Messages.get("follow.byCalendar"));
        choice(area, Following.CONNECTED, Messages.get("follow.connected"));
        choice(area, Following.NOTHING, Messages.get("follow.nothing"));
        Button keep = new Button(area, SWT.CHECK);
        keep.setText(Messages.get("follow.remember"));
        keep.setSelection(remember);
        keep.addListener(SWT.Selection, event -> remember = keep.getSelection());
        GridDataFactory.swtDefaults().indent(0, 10).applyTo(keep);
        return area;
    }

    private void choice(Composite area, Following following, String text) {
        Button button = new Button(area, SWT.RADIO);
        button.setText(text);
        button.addListener(SWT.Selection, event -> answer = button.getSelection() ? following : answer);
        if (following == answer) {
            button.setSelection(true);
            button.setFocus();
        }
    }

    @Override
    protected void okPressed() {
        if (remember) {
            settings.set(ChartSettings.FOLLOWING, answer);
        } else {
            settings.reset(ChartSettings.FOLLOWING);
        }
        super.okPressed();
    }
}
