package org.planwright.ui.plans;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.planwright.ui.text.Terms;

/** Asks for one password. */
public final class PasswordQuestion extends InputDialog {
    private PasswordQuestion(Shell shell, String title, String message) {
        super(shell, title, Terms.literal(message), "", null);
    }

    /** Empty if the user cancels. */
    public static Optional<String> ask(Shell shell, String title, String message) {
        PasswordQuestion dialog = new PasswordQuestion(shell, title, message);
        return dialog.open() == OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    @Override
    protected int getInputTextStyle() {
        return super.getInputTextStyle() | SWT.PASSWORD;
    }
}
