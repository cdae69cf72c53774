package org.planwright.ui.editor;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.planwright.chart.paint.Theme;
import org.planwright.exchange.ImportReport;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** The strip above an imported plan that says what came in and what did not. */
final class ImportNotice extends Composite {
    ImportNotice(Composite parent, ImportReport report) {
        super(parent, SWT.NONE);
        Theme theme = Colours.theme(getDisplay());
        setBackground(Colours.toSwt(theme.selection()));
        setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 6).applyTo(this);

        Label text = new Label(this, SWT.WRAP);
        text.setText(Terms.literal(Messages.get("import.notice", report.summary())));
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);

        org.eclipse.swt.widgets.Link actions = new org.eclipse.swt.widgets.Link(this, SWT.NONE);
        actions.setText(
                report.losses().isEmpty() ? Messages.get("import.close") : Messages.get("import.lossesAndClose"));
        actions.addListener(SWT.Selection, event -> {
            if ("losses".equals(event.text)) {
                MessageDialog.openInformation(
                        getShell(), Messages.get("import.title"), Terms.literal(String.join("\n\n", report.losses())));
            } else {
                dismiss();
            }
        });
    }

    void dismiss() {
        if (!isDisposed()) {
            Composite parent = getParent();
            dispose();
            parent.layout();
        }
    }
}
