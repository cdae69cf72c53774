package org.planwright.ui.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.PlanSession;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Messages;

/** Sets both passwords of a plan anew. Each is typed twice, because a forgotten one cannot be recovered. */
public final class PasswordsDialog extends Dialog {
    private static final int WIDTH = 440;

    private final OpenPlan plan;
    private final List<Text> fields = new ArrayList<>();
    private @Nullable Label problem;

    public PasswordsDialog(Shell shell, OpenPlan plan) {
        super(shell);
        this.plan = plan;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.get("passwords.title", plan.name()));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Fields form = new Fields(area);
        PlanSession session = plan.session().orElseThrow();
        if (session.hasOpenPassword() || session.hasEditPassword()) {
            spaced(form.note(Messages.get("passwords.replacing")));
        }
        spaced(form.note(Messages.get("passwords.openNote")));
        pair(form, Messages.get("passwords.open"));
        spaced(form.note(Messages.get("passwords.editNote")));
        pair(form, Messages.get("passwords.edit"));
        problem = spaced(form.warning());
        return area;
    }

    private static Label spaced(Label label) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(WIDTH, SWT.DEFAULT)
                .indent(0, 6)
                .applyTo(label);
        return label;
    }

    private void pair(Fields form, String name) {
        for (String label : List.of(name, Messages.get("passwords.again"))) {
            fields.add(form.add(label, parent -> new Text(parent, SWT.BORDER | SWT.PASSWORD)));
        }
    }

    @Override
    protected void okPressed() {
        List<String> typed = fields.stream().map(Text::getText).toList();
        if (!typed.get(0).equals(typed.get(1)) || !typed.get(2).equals(typed.get(3))) {
            Objects.requireNonNull(problem).setText(Messages.get("passwords.mismatch"));
        } else if (new Saving(plan, getShell()).setPasswords(typed.get(0), typed.get(2))) {
            super.okPressed();
        }
    }
}
