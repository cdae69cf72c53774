package org.planwright.exchange.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.assembly.HeaderWidth;
import org.planwright.exchange.table.TableValue;
import org.planwright.exchange.tasks.TableExport;
import org.planwright.model.Plan;

/** Writes the table of tasks and the chart as two sheets, a few lines at a time. */
public final class XlsxWriter implements PlanWriter {
    static final List<String> SHEETS = List.of("Tasks", "Chart");

    private static final int SAMPLED = 200;
    private static final int WIDEST = 48;
    private static final int LETTER = 256;

    /** For a filter's button, or an indent. */
    private static final int MARGIN = 4;

    static {
        TempFile.setTempFileCreationStrategy(new PrivateTempFiles());
    }

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        TableExport table = new TableExport(plan);
        SubMonitor progress = SubMonitor.convert(monitor, table.tasks().size());
        try (SXSSFWorkbook workbook = workbook()) {
            CellWriter cells = new CellWriter(workbook);
            SXSSFSheet tasks = sheet(workbook, SHEETS.get(0));
            ChartSheet chart = new ChartSheet(sheet(workbook, SHEETS.get(1)), cells, plan);
            header(
                    tasks,
                    table.titles(),
                    table.tasks().stream().limit(SAMPLED).map(table::values).toList(),
                    cells);
            tasks.createFreezePane(table.nameColumn() + 1, 1);
            for (TableExport.Task task : table.tasks()) {
                progress.split(1);
                Row line = CellWriter.line(tasks, tasks.getLastRowNum() + 1, task);
                cells.fill(line, table.values(task));
                cells.name(line.createCell(table.nameColumn()), task);
                chart.add(task, table.timing(task));
            }
            tasks.setAutoFilter(new CellRangeAddress(
                    0, tasks.getLastRowNum(), 0, table.titles().size() - 1));
            workbook.write(CloseShieldOutputStream.wrap(out));
        }
    }

    /** As a workbook of one sheet. */
    public static void write(List<String> titles, List<List<TableValue>> lines, OutputStream out) throws IOException {
        try (SXSSFWorkbook workbook = workbook()) {
            CellWriter cells = new CellWriter(workbook);
            SXSSFSheet sheet = sheet(workbook, "Report");
            header(sheet, titles, lines.stream().limit(SAMPLED).toList(), cells);
            sheet.createFreezePane(1, 1);
            for (List<TableValue> values : lines) {
                cells.fill(sheet.createRow(sheet.getLastRowNum() + 1), values);
            }
            workbook.write(CloseShieldOutputStream.wrap(out));
        }
    }

    private static SXSSFWorkbook workbook() {

        SXSSFWorkbook workbook = new SXSSFWorkbook();
        workbook.setZip64Mode(Zip64Mode.AsNeeded);
        workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Planwright");
        return workbook;
    }

    private static SXSSFSheet sheet(SXSSFWorkbook workbook, String name) {
        SXSSFSheet sheet = workbook.createSheet(name);
        sheet.setRowSumsBelow(false);
        sheet.getPrintSetup().setLandscape(true);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        return sheet;
    }

    private static void header(SXSSFSheet sheet, List<String> titles, List<List<TableValue>> sample, CellWriter cells) {
        Row line = sheet.createRow(0);
        for (int i = 0; i < titles.size(); i++) {
            int column = i;
            cells.title(line.createCell(i), titles.get(i));
            int longest = Stream.concat(
                            Stream.of(titles.get(i)),
                            sample.stream().map(values -> values.get(column).text()))
                    .mapToInt(HeaderWidth::letters)
                    .max()
                    .orElseThrow();
            sheet.setColumnWidth(i, Math.min(WIDEST, longest + MARGIN) * LETTER);
        }
    }
}
