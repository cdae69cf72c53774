package org.planwright.ui.tools.clipboard;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.words.Names;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.text.Messages;

/** Takes lines of text, and makes a row of each. */
final class RowsDialog extends FieldDialog {
    private final ChartClipboard target;

    RowsDialog(Shell parent, ChartClipboard target) {
        super(parent, Messages.get("rows.title"));
        this.target = target;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        fields.note(Messages.get("rows.help"));
        List<String> titles = target.shownColumns().stream().map(Names::of).toList();
        if (!titles.isEmpty()) {
            fields.note(Messages.get("rows.columns", Terms.list(titles)));
        }
        Text lines = new Text(fields.grid(), SWT.MULTI | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(480, 240)
                .applyTo(lines);
        lines.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR && event.stateMask == SWT.MOD1) {
                event.doit = false;
                lines.getDisplay().asyncExec(() -> {
                    if (!lines.isDisposed()) {
                        okPressed();
                    }
                });
            }
        });
        return () -> target.insertRows(lines.getText());
    }
}
