package org.planwright.ui.scheduling.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.planwright.chart.Chart;
import org.planwright.chart.view.ProgressLine;
import org.planwright.chart.view.Switch;
import org.planwright.model.values.Colour;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.scheduling.text.Messages;
import org.planwright.ui.text.Swatch;

/** Asks for the date and the look of the progress line, and shows it. */
final class ProgressLineDialog extends FieldDialog {
    private static final int WIDEST = 8;

    private final Chart chart;

    ProgressLineDialog(ChartSite site) {
        super(site.shell(), Messages.get("progressLine.title"));
        chart = site.chart();
    }

    @Override
    protected Runnable createFields(Fields fields) {
        ProgressLine before = chart.showing().progressLine();
        fields.note(Messages.get("progressLine.purpose"));
        DateField day = fields.date(Messages.get("progressLine.day"), chart.dates());
        day.text().setMessage(Messages.get("progressLine.today"));
        Optional.ofNullable(before.day()).ifPresent(day::setDate);
        List<Colour> colours = Stream.of(Swatch.values()).map(Swatch::colour).toList();
        Combo colour = fields.choice(
                Messages.get("progressLine.colour"),
                Stream.concat(
                        Stream.of(Messages.get("progressLine.usual")),
                        colours.stream().map(Swatch::label)));
        colour.select(Optional.ofNullable(before.colour()).map(colours::indexOf).orElse(-1) + 1);
        Spinner width = fields.number(Messages.get("progressLine.width"), before.width(), WIDEST);
        width.setPageIncrement(1);
        return () -> {
            chart.showing()
                    .setProgressLine(new ProgressLine(
                            day.date().orElse(null),
                            Controls.chosen(colour, colours).orElse(null),
                            width.getSelection()));
            chart.showing().set(Switch.PROGRESS_LINE, true);
        };
    }
}
