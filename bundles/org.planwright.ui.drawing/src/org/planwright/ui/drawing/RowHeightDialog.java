package org.planwright.ui.drawing;

import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.TypedValues;
import org.planwright.model.Row;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;

/** Gives the selected rows, or all, one height. */
final class RowHeightDialog extends FieldDialog {
    private final ChartSite site;

    RowHeightDialog(ChartSite site) {
        super(site.shell(), Messages.get("height.title"));
        this.site = site;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        List<Row> rows = site.chart().selectedRows();
        int height = rows.isEmpty()
                ? site.document().plan().getNewRowHeight()
                : rows.get(0).getHeight();
        Text text = fields.text(Messages.get("height.pixels"), Integer.toString(height));
        text.selectAll();
        Button all = fields.check(Messages.get("height.all"), rows.isEmpty());
        all.setEnabled(!rows.isEmpty());
        return () -> RowEdits.setHeights(
                site.document(),
                all.getSelection()
                        ? Trees.allRows(site.document().plan())
                        : site.chart().selectedRows(),
                TypedValues.number(text.getText(), Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS));
    }
}
