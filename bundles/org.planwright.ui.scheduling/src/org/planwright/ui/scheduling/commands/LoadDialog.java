package org.planwright.ui.scheduling.commands;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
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
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.scheduling.text.Messages;

/** Asks how the load is to be shown, and shows it. */
final class LoadDialog extends FieldDialog {
    private final Chart chart;

    LoadDialog(ChartSite site) {
        super(site.shell(), Messages.get("load.title"));
        chart = site.chart();
    }

    @Override
    protected Runnable createFields(Fields fields) {
        LoadSettings before = chart.showing().load();
        List<Column> columns = List.copyOf(chart.document().plan().getColumns());
        fields.note(Messages.get("load.purpose"));
        Combo graphs = fields.choice(Messages.get("load.graphs"), Stream.of(Messages.get("load.one")));
        columns.forEach(column -> graphs.add(Messages.get("load.each", Names.of(column))));
        graphs.select(chart.loads().column().map(columns::indexOf).orElse(-1) + 1);
        Text guide = number(fields, Messages.get("load.guide"), before.guide(), Messages.get("load.noGuide"));
        Text ceiling = number(fields, Messages.get("load.ceiling"), before.ceiling(), Messages.get("load.noCeiling"));
        Text height = number(fields, Messages.get("load.height"), before.height(), "");
        Button shownOnly = fields.check(Messages.get("load.shownOnly"), before.shownOnly());
        // One person can do one thing at a time.
        graphs.addListener(SWT.Selection, event -> {
            if (graphs.getSelectionIndex() > 0 && guide.getText().isBlank()) {
                guide.setText("1");
            }
        });
        return () -> show(new LoadSettings(
                TypedValues.number(height.getText(), LoadSettings.LOWEST, Limits.LARGEST_PIXELS),
                amount(ceiling),
                amount(guide),
                shownOnly.getSelection(),
                Controls.chosen(graphs, columns).map(Column::getId).orElse("")));
    }

    private Text number(Fields fields, String name, double value, String hint) {
        Text text = fields.text(
                name,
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

    private void show(LoadSettings settings) {
        chart.showing().setLoad(settings);
        chart.showing().set(Switch.LOAD, true);
    }
}
