package org.planwright.exchange.csv;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.decoding.TextTable;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.TableCollector;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.tasks.TableImport;
import org.planwright.exchange.tasks.TableReader;

/** Tables in text, from a file or from the clipboard. */
public final class CsvTableReader extends TableReader {

    private static final int PASTED_TITLES = 5;

    @Override
    public TaskTable table(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        TextFile text = TextFile.of(file, options.encoding(), start -> StandardCharsets.UTF_8);
        return collect(new TextTable(() -> text.text(TextFile.LONGEST_LINE, monitor)), options, text.warnings());
    }

    private static TaskTable collect(TextTable text, ReadOptions options, List<String> warnings) throws IOException {
        TableCollector collector = new TableCollector(options.roles());
        text.read(line -> collector.add(line, 0));
        return collector.finish(List.of(), text.separator() == ';', warnings);
    }

    /** Whether cells from a spreadsheet have the header of a table of tasks at their top. */
    public static boolean isPastedTable(String text) {
        return text.lines()
                .limit(PASTED_TITLES)
                .anyMatch(line -> TableCollector.isHeader(new Line(0, List.of(line.split("\t")))));
    }

    /** @throws Refusal with the place and the cause */
    public static Imported readPasted(String text, ReadOptions options, IProgressMonitor monitor) {
        try {
            return TableImport.run(
                    collect(new TextTable(() -> new StringReader(text)), options, List.of()), options, monitor);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
