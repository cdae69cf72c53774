package org.example.lines;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.decoding.FileDates;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** A third party's format: a line with the title, then one for each bar with its text, first day and last day. */
public final class LinesFormat implements PlanReader, PlanWriter {
    private static final String START = "LINES ";

    @Override
    public Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        TextFile text = TextFile.of(file, options.encoding(), start -> StandardCharsets.UTF_8);
        List<String> lines = text.whole(monitor).lines().toList();
        FileDates dates = FileDates.of(List.of(), options.dateOrder());
        Plan plan = NewElements.plan(lines.get(0).substring(START.length()));
        for (int i = 1; i < lines.size(); i++) {
            String[] fields = lines.get(i).split(",");
            if (fields.length != 3) {
                throw new Refusal("Line " + (i + 1) + " needs three fields.");
            }
            Row row = NewElements.row(fields[0]);
            Timing timing = Timing.days(dates.read(fields[1]), dates.read(fields[2]));
            row.getSchedules().add(NewElements.schedule(fields[0], timing));
            plan.getRows().add(row);
        }
        return new Imported(plan, ImportReport.ofRows(plan, text.warnings()));
    }

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        Writer text = new TextOutput(out, Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8));
        char separator = options.separator().letter();
        text.write(START + plan.getTitle() + "\n");
        for (Row row : plan.getRows()) {
            for (Schedule bar : row.getSchedules()) {
                Timing timing = bar.getTiming();
                text.write(bar.getText() + separator + timing.firstDay() + separator + timing.lastDay() + "\n");
            }
        }
        text.close();
    }
}
