package org.planwright.exchange.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.clipboard.TabText;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.Separator;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.exchange.table.TableValue;
import org.planwright.exchange.tasks.TableExport;
import org.planwright.model.Plan;

/** Writes the table of tasks as text. */
public final class CsvTableWriter implements PlanWriter {
    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        TableExport table = new TableExport(plan);
        SubMonitor progress = SubMonitor.convert(monitor, table.tasks().size());
        write(
                table.titles(),
                table.tasks().stream().map(task -> {
                    progress.split(1);
                    return table.values(task);
                }),
                options.separator(),
                TextOutput.marked(out, options.encoding()));
    }

    static void write(List<String> titles, Stream<List<TableValue>> lines, Separator separator, Writer out)
            throws IOException {
        // Other separators are quoted too, or a reader could take them for this one.
        QuoteStrategy cautious = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return StringUtils.containsAny(value, ",;\t");
            }
        };
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator.letter())
                .quoteStrategy(cautious)
                .bufferSize(0)
                .build(out)) {
            csv.writeRecord(titles.stream().map(TabText::guarded).toList());
            lines.forEach(line -> csv.writeRecord(line.stream()
                    .map(value -> value instanceof TableValue.Words ? TabText.guarded(value.text()) : value.text())
                    .toList()));
        }
    }
}
