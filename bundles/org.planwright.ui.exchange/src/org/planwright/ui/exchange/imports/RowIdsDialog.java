package org.planwright.ui.exchange.imports;

import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.surface.TextFit;
import org.planwright.exchange.Destination;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;

/** Lists the id and the text of each row, to copy into an import file of Project Canvas. */
final class RowIdsDialog extends FieldDialog {
    private final Destination plan;

    RowIdsDialog(Shell parent, Destination plan) {
        super(parent, Messages.get("ids.title"));
        this.plan = plan;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        fields.note(Messages.get("ids.purpose"));
        Text list = new Text(fields.grid(), SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        list.setText(plan.rows().stream()
                .map(row -> row.id() + "\t" + TextFit.oneLine(row.text()))
                .collect(Collectors.joining("\n")));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(420, 280)
                .applyTo(list);
        return () -> {};
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
