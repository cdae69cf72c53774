package org.planwright.exchange.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.clipboard.TabText;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.model.Plan;

/** Writes the table of tasks as text. */
public final class CsvTableWriter implements PlanWriter {
    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        TableExport table = new TableExport(plan);
        SubMonitor progress = SubMonitor.convert(monitor, table.tasks().size());
        // Other separators are quoted too, or a reader could take them for this one.
        QuoteStrategy cautious = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return StringUtils.containsAny(value, ",;\t");
            }
        };
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(options.separator().letter())
                .quoteStrategy(cautious)
                .bufferSize(0)
                .build(TextOutput.marked(out, options.encoding()))) {
            csv.writeRecord(table.titles().stream().map(TabText::guarded).toList());
            for (TableExport.Task task : table.tasks()) {
                progress.split(1);
                csv.writeRecord(table.values(task).stream()
                        .map(value -> value instanceof TableValue.Words ? TabText.guarded(value.text()) : value.text())
                        .toList());
            }
        }
    }
}
