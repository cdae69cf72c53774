package org.planwright.ui.scheduling.commands;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.Chart;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.Switch;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.words.Names;
import org.planwright.model.Column;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.scheduling.text.Messages;

/** Asks how the load is to be shown, and shows it. */
final class LoadDialog extends FieldDialog {
    private final Chart chart;
    private Supplier<LoadSettings> chosen;

    LoadDialog(ChartSite site) {
        super(site.shell(), Messages.get("load.title"));
        chart = site.chart();
        chosen = chart.showing()::load;
    }

    @Override
    protected void createFields(Composite grid) {
        LoadSettings before = chart.showing().load();
        List<Column> columns = List.copyOf(chart.document().plan().getColumns());
        note(grid, Messages.get("load.purpose"));
        Combo graphs = field(grid, Messages.get("load.graphs"), parent -> new Combo(parent, SWT.READ_ONLY));
        graphs.add(Messages.get("load.one"));
        columns.forEach(column -> graphs.add(Messages.get("load.each", Names.of(column))));
        graphs.select(chart.loads().column().map(columns::indexOf).orElse(-1) + 1);
        Text guide = number(grid, Messages.get("load.guide"), before.guide(), Messages.get("load.noGuide"));
        Text ceiling = number(grid, Messages.get("load.ceiling"), before.ceiling(), Messages.get("load.noCeiling"));
        Text height = number(grid, Messages.get("load.height"), before.height(), "");
        Button shownOnly = field(grid, "", parent -> new Button(parent, SWT.CHECK));
        shownOnly.setText(Messages.get("load.shownOnly"));
        shownOnly.setSelection(before.shownOnly());
        // One person can do one thing at a time.
        graphs.addListener(SWT.Selection, event -> {
            if (graphs.getSelectionIndex() > 0 && guide.getText().isBlank()) {
                guide.setText("1");
            }
        });
        chosen = () -> new LoadSettings(
                TypedValues.number(height.getText(), LoadSettings.LOWEST, Limits.LARGEST_PIXELS),
                amount(ceiling),
                amount(guide),
                shownOnly.getSelection(),
                graphs.getSelectionIndex() == 0
                        ? ""
                        : columns.get(graphs.getSelectionIndex() - 1).getId());
    }

    private Text number(Composite grid, String name, double value, String hint) {
        Text text = field(grid, name, parent -> new Text(parent, SWT.BORDER));
        text.setText(
                value == 0
                        ? ""
                        : chart.dates()
                                .numbers()
                                .show(new BigDecimal(BigDecimal.valueOf(value)
                                        .stripTrailingZeros()
                                        .toPlainString())));
        text.setMessage(hint);
        return text;
    }

    private double amount(Text text) {
        double amount = text.getText().isBlank()
                ? 0
                : chart.dates().numbers().parse(text.getText()).doubleValue();
        if (amount < 0 || amount > Limits.QUANTITY) {
            throw new Refusal(Messages.get("load.badAmount", Names.quoted(text.getText()), Limits.QUANTITY));
        }
        return amount;
    }

    @Override
    protected void accept() {
        chart.showing().setLoad(chosen.get());
        chart.showing().set(Switch.LOAD, true);
    }
}
