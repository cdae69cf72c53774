package org.planwright.ui.drawing;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.TypedValues;
import org.planwright.model.Row;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;

/** Gives the selected rows, or all, one height. */
final class RowHeightDialog extends FieldDialog {
    private final ChartSite site;
    private String height;
    private boolean all;

    RowHeightDialog(ChartSite site) {
        super(site.shell(), Messages.get("height.title"));
        this.site = site;
        List<Row> rows = site.chart().selectedRows();
        height = Integer.toString(
                rows.isEmpty()
                        ? site.document().plan().getNewRowHeight()
                        : rows.get(0).getHeight());
        all = rows.isEmpty();
    }

    @Override
    protected void createFields(Composite grid) {
        Text text = field(grid, Messages.get("height.pixels"), parent -> new Text(parent, SWT.BORDER));
        text.setText(height);
        text.selectAll();
        text.addModifyListener(event -> height = text.getText());
        Button everywhere = field(grid, "", parent -> new Button(parent, SWT.CHECK));
        everywhere.setText(Messages.get("height.all"));
        everywhere.setSelection(all);
        everywhere.setEnabled(!all);
        everywhere.addListener(SWT.Selection, event -> all = everywhere.getSelection());
    }

    @Override
    protected void accept() {
        RowEdits.setHeights(
                site.document(),
                all ? Trees.allRows(site.document().plan()) : site.chart().selectedRows(),
                TypedValues.number(height, Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS));
    }
}
