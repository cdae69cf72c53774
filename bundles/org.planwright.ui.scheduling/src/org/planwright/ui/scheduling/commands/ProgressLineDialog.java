package org.planwright.ui.scheduling.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.planwright.chart.Chart;
import org.planwright.chart.view.ProgressLine;
import org.planwright.chart.view.Switch;
import org.planwright.model.values.Colour;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.scheduling.text.Messages;
import org.planwright.ui.text.Swatch;

/** Asks for the date and the look of the progress line, and shows it. */
final class ProgressLineDialog extends FieldDialog {
    private static final int WIDEST = 8;

    private final Chart chart;
    private Supplier<ProgressLine> chosen;

    ProgressLineDialog(ChartSite site) {
        super(site.shell(), Messages.get("progressLine.title"));
        chart = site.chart();
        chosen = chart.showing()::progressLine;
    }

    @Override
    protected void createFields(Composite grid) {
        ProgressLine before = chart.showing().progressLine();
        note(grid, Messages.get("progressLine.purpose"));
        DateField day = field(grid, Messages.get("progressLine.day"), parent -> new DateField(parent, chart.dates()));
        day.text().setMessage(Messages.get("progressLine.today"));
        Optional.ofNullable(before.day()).ifPresent(day::setDate);
        List<Colour> colours = Stream.of(Swatch.values()).map(Swatch::colour).toList();
        Combo colour = field(grid, Messages.get("progressLine.colour"), parent -> new Combo(parent, SWT.READ_ONLY));
        colour.add(Messages.get("progressLine.usual"));
        colours.forEach(each -> colour.add(Swatch.label(each)));
        colour.select(Optional.ofNullable(before.colour()).map(colours::indexOf).orElse(-1) + 1);
        Spinner width = field(grid, Messages.get("progressLine.width"), parent -> new Spinner(parent, SWT.BORDER));
        width.setValues(before.width(), 1, WIDEST, 0, 1, 1);
        chosen = () -> new ProgressLine(
                day.date().orElse(null),
                colour.getSelectionIndex() == 0 ? null : colours.get(colour.getSelectionIndex() - 1),
                width.getSelection());
    }

    @Override
    protected void accept() {
        chart.showing().setProgressLine(chosen.get());
        chart.showing().set(Switch.PROGRESS_LINE, true);
    }
}
