package org.planwright.exchange.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.FileType;
import org.planwright.exchange.Libraries;
import org.planwright.exchange.Separator;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.exchange.table.TableValue;
import org.planwright.exchange.xlsx.XlsxWriter;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.AtomicFile;

/** Any table, to be written as CSV or as a workbook. */
public record PlainTable(List<String> titles, List<List<TableValue>> lines) {
    /** A workbook if the name ends in {@code .xlsx}. The file appears whole or not at all. */
    public void write(Path file) throws PlanFileException {
        try {
            AtomicFile.write(
                    file,
                    out -> Libraries.call(() -> {
                        if (new FileType("", List.of("xlsx")).names(file)) {
                            XlsxWriter.write(titles, lines, out);
                        } else {
                            writeCsv(TextOutput.marked(out, null));
                        }
                        return file;
                    }));
        } catch (Refusal refusal) {
            throw new PlanFileException(file, refusal.getMessage(), refusal);
        }
    }

    /** Closes the writer. */
    public void writeCsv(Writer out) throws IOException {
        CsvTableWriter.write(titles, lines.stream(), Separator.COMMA, out);
    }
}
